/** The tools that build in 3D, and Undo and Redo. */
@NullMarked
package org.initio.editor.editing;

import org.jspecify.annotations.NullMarked;
