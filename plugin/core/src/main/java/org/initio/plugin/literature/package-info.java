/** The molecules and published tables of test-data, which the product carries as resources. */
@NullMarked
package org.initio.plugin.literature;

import org.jspecify.annotations.NullMarked;
