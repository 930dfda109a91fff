/** Dense linear algebra. */
@NullMarked
package org.initio.engine.linear;

import org.jspecify.annotations.NullMarked;
