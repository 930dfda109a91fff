/** What a density or a set of orbitals says about the molecule. */
@NullMarked
package org.initio.engine.properties;

import org.jspecify.annotations.NullMarked;
