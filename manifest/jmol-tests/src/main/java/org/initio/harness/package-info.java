/**
 * Starts the built product with its own launcher, and works its mouse and keyboard from outside.
 */
@NullMarked
package org.initio.harness;

import org.jspecify.annotations.NullMarked;
