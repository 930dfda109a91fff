/** Computes the tables of published papers afresh, and compares. */
@NullMarked
package org.initio.plugin.reproduce;

import org.jspecify.annotations.NullMarked;
