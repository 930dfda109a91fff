/** The threads, scratch memory and kernels that a calculation runs on. */
@NullMarked
package org.initio.engine.compute;

import org.jspecify.annotations.NullMarked;
