/** Each level of theory as a potential-energy surface. */
@NullMarked
package org.initio.engine.methods;

import org.jspecify.annotations.NullMarked;
