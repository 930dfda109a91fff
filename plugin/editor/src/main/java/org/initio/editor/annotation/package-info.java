/** Lays out and paints the caption, legend, labels and highlights for one view of a molecule. */
@NullMarked
package org.initio.editor.annotation;

import org.jspecify.annotations.NullMarked;
