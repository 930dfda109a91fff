/** The History page: a notebook that saves itself, with comparisons, reactions and reports. */
@NullMarked
package org.initio.editor.notebook;

import org.jspecify.annotations.NullMarked;
