/** The switch between the light and the dark theme. */
@NullMarked
package org.initio.editor.theme;

import org.jspecify.annotations.NullMarked;
