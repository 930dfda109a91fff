/** Takes a request through its steps, from the basis set to the result. */
@NullMarked
package org.initio.engine.driver;

import org.jspecify.annotations.NullMarked;
