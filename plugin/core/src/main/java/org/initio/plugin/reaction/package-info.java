/** Chemical equations and their energies. */
@NullMarked
package org.initio.plugin.reaction;

import org.jspecify.annotations.NullMarked;
