/** The Swing menu and panel, which show a session and send it the user's commands. */
@NullMarked
package org.initio.editor.view;

import org.jspecify.annotations.NullMarked;
