package org.initio.plugin.read;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.initio.engine.context.BadInputException;
import org.initio.plugin.files.FileName;
import org.initio.plugin.files.TextFiles;
import org.initio.plugin.structure.Structure;

/** Reads XYZ, MOL, SDF, PDB, CML and SMILES files. */
public final class StructureFiles {
  private StructureFiles() {}

  /**
   * Every molecule of the file. A lone one is named after the file; each of several by its title.
   *
   * @throws BadInputException if any part of the file is unreadable, truncated or ambiguous
   */
  public static List<Structure> read(Path file) {
    String text = TextFiles.read(file);
    FileName name = FileName.of(file);
    List<Structure> found = text.isBlank() ? List.of() : parse(name, new Lines("" + file, text));
    if (found.isEmpty()) {
      throw new BadInputException(
          file + " holds no molecule. Give an XYZ, MOL, SDF, PDB, CML or SMILES file.");
    }
    List<Structure> named = new ArrayList<>();
    for (Structure structure : found) {
      if (found.size() == 1) {
        named.add(structure.withName(name.stem()));
      } else if (structure.name().isEmpty()) {
        named.add(structure.withName(name.stem() + "-" + (named.size() + 1)));
      } else {
        named.add(structure);
      }
    }
    return named;
  }

  /** The first frame of an XYZ text that is in no file. */
  public static Structure parseXyz(String name, String text) {
    return XyzReader.read(new Lines(name, text)).get(0).withName(name);
  }

  private static List<Structure> parse(FileName name, Lines file) {
    return switch (name.extension()) {
      case "xyz" -> XyzReader.read(file);
      case "mol", "sdf", "sd", "mdl" -> MolReader.read(file);
      case "pdb", "ent" -> PdbReader.read(file);
      case "cml", "xml" -> CmlReader.read(file);
      case "smi", "smiles" -> SmilesReader.read(file);
      default -> parseByContent(file);
    };
  }

  private static List<Structure> parseByContent(Lines file) {
    String text = file.text();
    if (text.stripLeading().startsWith("<")) {
      return CmlReader.read(file);
    }
    if (MolReader.COUNTS_LINE.matcher(text).find()) {
      return MolReader.read(file);
    }
    if (Pattern.compile("(?m)^(?:ATOM  |HETATM)").matcher(text).find()) {
      return PdbReader.read(file);
    }
    try {
      return XyzReader.read(file);
    } catch (BadInputException e) {
      throw new BadInputException(
          e.getMessage()
              + " (The file was read as XYZ. The other formats are MOL, SDF, PDB, CML and SMILES.)");
    }
  }
}
