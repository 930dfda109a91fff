/** The d-orbital analysis: from a user's words or drawing to atomic problems, and their reports. */
@NullMarked
package org.initio.plugin.atom;

import org.jspecify.annotations.NullMarked;
