/** The energy along one distance, angle or dihedral. */
@NullMarked
package org.initio.plugin.scan;

import org.jspecify.annotations.NullMarked;
