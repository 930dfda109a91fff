/** Publishes the engine as an OSGi service. */
@NullMarked
package org.initio.bundle;

import org.jspecify.annotations.NullMarked;
