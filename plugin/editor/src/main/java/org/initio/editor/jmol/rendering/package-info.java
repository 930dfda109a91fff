/** Paints into the frames that Jmol renders, and takes pictures of them. */
@NullMarked
package org.initio.editor.jmol.rendering;

import org.jspecify.annotations.NullMarked;
