/** What to calculate. */
@NullMarked
package org.initio.engine.request;

import org.jspecify.annotations.NullMarked;
