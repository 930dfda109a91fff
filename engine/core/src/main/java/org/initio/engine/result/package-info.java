/** What a finished calculation gives. Results are immutable and always converged. */
@NullMarked
package org.initio.engine.result;

import org.jspecify.annotations.NullMarked;
