package org.initio.plugin.read;

import java.util.function.Supplier;
import org.initio.plugin.structure.Structure;

/**
 * One molecule of a library, found but perhaps not yet parsed.
 *
 * @param source the file's name, and the line or place in it
 * @param text the entry's part of the input; the first of a file that is read whole has it all
 * @param structure throws a {@link org.initio.engine.context.BadInputException} if it is unreadable
 */
public record LibraryEntry(
    String source, String name, String text, Supplier<Structure> structure) {}
