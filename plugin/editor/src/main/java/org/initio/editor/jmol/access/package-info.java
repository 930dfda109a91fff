/** Reaches the parts of Jmol that it does not hand out, or that differ between its versions. */
@NullMarked
package org.initio.editor.jmol.access;

import org.jspecify.annotations.NullMarked;
