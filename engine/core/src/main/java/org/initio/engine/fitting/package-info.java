/** Making basis sets and core potentials: by least squares, or by minimising an energy. */
@NullMarked
package org.initio.engine.fitting;

import org.jspecify.annotations.NullMarked;
