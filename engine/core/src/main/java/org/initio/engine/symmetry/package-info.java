/** Point groups, their operations in the molecule's own frame, and Mulliken labels. */
@NullMarked
package org.initio.engine.symmetry;

import org.jspecify.annotations.NullMarked;
