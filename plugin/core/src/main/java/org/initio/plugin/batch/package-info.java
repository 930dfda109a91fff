/** Runs one job on every molecule of a library, in shards that survive being killed. */
@NullMarked
package org.initio.plugin.batch;

import org.jspecify.annotations.NullMarked;
