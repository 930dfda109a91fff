/** Adds to Jmol's own menus and dialogs, and takes over those that would lose or run a file. */
@NullMarked
package org.initio.editor.jmol.hooks;

import org.jspecify.annotations.NullMarked;
