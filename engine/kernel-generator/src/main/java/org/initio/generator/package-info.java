/** Describes each inner loop once, and writes it as scalar code and as Vector API code. */
@NullMarked
package org.initio.generator;

import org.jspecify.annotations.NullMarked;
