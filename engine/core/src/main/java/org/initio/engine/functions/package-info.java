/** The basis functions of one molecule: normalised, numbered and placed on its atoms. */
@NullMarked
package org.initio.engine.functions;

import org.jspecify.annotations.NullMarked;
