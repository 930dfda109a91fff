/** The command line. It runs on a plain class path, without OSGi, so that it starts quickly. */
@NullMarked
package org.initio.cli;

import org.jspecify.annotations.NullMarked;
