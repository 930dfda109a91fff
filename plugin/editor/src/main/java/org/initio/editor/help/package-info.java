/** The manual, shown inside the editor. */
@NullMarked
package org.initio.editor.help;

import org.jspecify.annotations.NullMarked;
