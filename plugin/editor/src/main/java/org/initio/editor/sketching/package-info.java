/** The Build page, and the 2D sketch that the molecule on the canvas follows. */
@NullMarked
package org.initio.editor.sketching;

import org.jspecify.annotations.NullMarked;
