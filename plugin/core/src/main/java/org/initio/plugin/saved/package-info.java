/** Reads the result JSON back. */
@NullMarked
package org.initio.plugin.saved;

import org.jspecify.annotations.NullMarked;
