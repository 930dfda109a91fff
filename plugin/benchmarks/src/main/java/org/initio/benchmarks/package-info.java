/** Times the built product beside NWChem. Only ratios taken in one run count. */
@NullMarked
package org.initio.benchmarks;

import org.jspecify.annotations.NullMarked;
