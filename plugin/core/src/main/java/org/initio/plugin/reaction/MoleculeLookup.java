package org.initio.plugin.reaction;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.initio.engine.context.BadInputException;
import org.initio.plugin.files.TextFiles;
import org.initio.plugin.literature.Examples;
import org.initio.plugin.names.Names;
import org.initio.plugin.read.SmilesReader;
import org.initio.plugin.read.StructureFiles;
import org.initio.plugin.structure.Structure;

/**
 * Finds the molecule that a word stands for: a file, an example, a SMILES or a name, in that order.
 */
public final class MoleculeLookup {
  private MoleculeLookup() {}

  public static boolean isFile(String text) {
    try {
      return Files.isRegularFile(Path.of(text));
    } catch (InvalidPathException notEvenAName) {
      return false;
    }
  }

  /** Refuses, with a {@link BadInputException}, a word that is not exactly one molecule. */
  public static Structure find(String text) {
    if (isFile(text) || text.matches("(?i).*\\.(xyz|mol2?|sdf|pdb|cml|smi|gjf|zmat)")) {
      List<Structure> found = StructureFiles.read(TextFiles.path(text));
      if (found.size() > 1) {
        throw new BadInputException(
            text + " holds " + found.size() + " molecules. Give a file with only one.");
      }
      return found.get(0);
    }
    return Examples.find(text).or(() -> smiles(text)).orElseGet(() -> named(text));
  }

  private static Optional<Structure> smiles(String text) {
    try {
      // After a space, SMILES would take a forgotten molecule for a title.
      return hasSpace(text) ? Optional.empty() : Optional.of(SmilesReader.parse(text));
    } catch (BadInputException invalid) {
      return Optional.empty();
    }
  }

  private static Structure named(String text) {
    try {
      return Names.read(text).structure();
    } catch (BadInputException e) {
      throw new BadInputException(
          e.notice()
              .between(
                  "\""
                      + text
                      + "\" is not a file or a built-in name (see \"initio reaction --list\"). ",
                  hasSpace(text) ? " Is a plus sign missing?" : ""));
    }
  }

  private static boolean hasSpace(String text) {
    return text.chars().anyMatch(Character::isWhitespace);
  }
}
