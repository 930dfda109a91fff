/** Takes over Jmol's Undo and Redo, and its clicks on atoms. */
@NullMarked
package org.initio.editor.jmol.input;

import org.jspecify.annotations.NullMarked;
