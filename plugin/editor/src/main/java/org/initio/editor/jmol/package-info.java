/** The adapter to Jmol: the only package that imports it. */
@NullMarked
package org.initio.editor.jmol;

import org.jspecify.annotations.NullMarked;
