/**
 * What the caller owns during a calculation (threads, memory, progress, cancellation) and the ways
 * one can fail.
 */
@NullMarked
package org.initio.engine.context;

import org.jspecify.annotations.NullMarked;
