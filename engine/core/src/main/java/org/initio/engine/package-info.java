/** The front door of the engine. */
@NullMarked
package org.initio.engine;

import org.jspecify.annotations.NullMarked;
