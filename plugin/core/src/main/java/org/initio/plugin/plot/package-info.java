/** Plots as SVG text, which needs no screen and no fonts. */
@NullMarked
package org.initio.plugin.plot;

import org.jspecify.annotations.NullMarked;
