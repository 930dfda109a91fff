/** The folder in which the editor keeps results, scans and reactions between its runs. */
@NullMarked
package org.initio.plugin.notebook;

import org.jspecify.annotations.NullMarked;
