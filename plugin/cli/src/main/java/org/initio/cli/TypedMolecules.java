package org.initio.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.initio.plugin.names.Names;
import org.initio.plugin.read.SmilesReader;
import org.initio.plugin.structure.Structure;

/** The molecules that are given as text, in place of files. */
final class TypedMolecules {
  static final String NAME_HELP = "A molecule by name, such as caffeine or (E)-but-2-ene.";

  private TypedMolecules() {}

  static void addOptionsTo(Syntax command) {
    command
        .repeatable("--smiles", "TEXT", "A molecule to build. Repeatable.")
        .repeatable("--name", "TEXT", NAME_HELP + " Repeatable.");
  }

  /** Each is read only when asked for, so that a bad one need not stop the others. */
  static List<Supplier<Structure>> read(Arguments arguments) {
    List<Supplier<Structure>> molecules = new ArrayList<>();
    for (String smiles : arguments.values("--smiles")) {
      molecules.add(() -> SmilesReader.parse(smiles));
    }
    for (String name : arguments.values("--name")) {
      molecules.add(() -> Names.read(name).structure());
    }
    return molecules;
  }
}
