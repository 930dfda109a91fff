/** What the plugin needs from a molecule editor, in terms that name none. */
@NullMarked
package org.initio.editor.host;

import org.jspecify.annotations.NullMarked;
