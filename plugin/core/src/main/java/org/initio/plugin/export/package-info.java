/**
 * Results in the formats of other programs. No text of the user's goes into a file that another
 * program might run, or that Jmol might find a script in.
 */
@NullMarked
package org.initio.plugin.export;

import org.jspecify.annotations.NullMarked;
