/** Finds the molecule that a typed name, formula or SMILES stands for. */
@NullMarked
package org.initio.plugin.names;

import org.jspecify.annotations.NullMarked;
