/** The plugin bundle's life cycle: it joins each window of the editor, and leaves again. */
@NullMarked
package org.initio.editor;

import org.jspecify.annotations.NullMarked;
