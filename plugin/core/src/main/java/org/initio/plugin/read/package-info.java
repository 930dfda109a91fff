/** Reads structure files and SMILES. What is truncated or ambiguous is refused, with the line. */
@NullMarked
package org.initio.plugin.read;

import org.jspecify.annotations.NullMarked;
