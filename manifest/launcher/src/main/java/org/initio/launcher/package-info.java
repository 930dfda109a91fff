/** Starts the unmodified Jmol, and the bundles inside it. */
@NullMarked
package org.initio.launcher;

import org.jspecify.annotations.NullMarked;
