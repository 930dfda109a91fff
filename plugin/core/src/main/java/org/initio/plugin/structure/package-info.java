/** A molecule as the user gave it, and its conversion to the engine's nuclei, charge and spin. */
@NullMarked
package org.initio.plugin.structure;

import org.jspecify.annotations.NullMarked;
