/** Builds a molecule from a typed name or SMILES, or from a list with pictures. */
@NullMarked
package org.initio.editor.naming;

import org.jspecify.annotations.NullMarked;
