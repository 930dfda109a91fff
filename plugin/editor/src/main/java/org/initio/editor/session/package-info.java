/** One window's settings, running job and result; used on the event thread. */
@NullMarked
package org.initio.editor.session;

import org.jspecify.annotations.NullMarked;
