/** Results as text: a report for people, and JSON and XYZ for programs. */
@NullMarked
package org.initio.plugin.write;

import org.jspecify.annotations.NullMarked;
