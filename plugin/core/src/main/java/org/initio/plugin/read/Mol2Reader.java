package org.initio.plugin.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.initio.plugin.structure.Structure;

/** Reads the molecules of a Tripos MOL2 file. */
final class Mol2Reader {
  static final Pattern START = Pattern.compile("(?im)^[ \\t]*+@<TRIPOS>MOLECULE");
  private static final String SECTION = "@<TRIPOS>";
  private static final int MOST_BONDS = 10 * Lines.MOST_ATOMS_IN_MOLECULE;

  private final Lines file;
  private final List<Mol2Atom> atoms = new ArrayList<>();
  private final List<Mol2Molecule.Link> bonds = new ArrayList<>();
  private final Map<String, Integer> formalCharges = new HashMap<>();

  private Mol2Reader(Lines file) {
    this.file = file;
  }

  static List<Structure> read(Lines file) {
    List<Structure> structures = new ArrayList<>();
    while (file.skipToContent()) {
      String section = section(file.next());
      if (section.equals("MOLECULE")) {
        structures.add(new Mol2Reader(file).molecule());
      } else if (section.equals("ATOM")) {
        throw file.refusal("these atoms have no @<TRIPOS>MOLECULE above them. Restore it.");
      }
    }
    return structures;
  }

  /** The name of the section that a line opens; empty for any other line. */
  private static String section(String line) {
    String text = line.strip().toUpperCase(Locale.ROOT);
    return text.startsWith(SECTION) ? text.substring(SECTION.length()) : "";
  }

  private Structure molecule() {
    String title = hasRow() ? file.next().strip() : "";
    boolean untitled = !(hasRow() && isCounts(file.peek())) && isCounts(title);
    String countsLine = untitled ? title : hasRow() ? file.next() : "";
    int line = file.number();
    if (!isCounts(countsLine)) {
      throw file.refusal("the counts of atoms and bonds should follow the name. Restore them.");
    }
    List<String> counts = MolReader.words(countsLine);
    int atomCount = MolReader.whole(counts, 0, file);
    int bondCount = MolReader.whole(counts, 1, file);
    file.requireModest(atomCount, line);
    readSections();
    if (atoms.size() != atomCount || (counts.size() > 1 && bonds.size() != bondCount)) {
      throw file.refusal(
          String.format(
              Locale.ROOT,
              "the molecule has %d atoms and %d bonds, but line %d announces %d and %d. Restore the"
                  + " missing lines or correct the counts.",
              atoms.size(),
              bonds.size(),
              line,
              atomCount,
              bondCount));
    }
    Structure structure =
        new Mol2Molecule(file, atoms, bonds, formalCharges)
            .structure(untitled || title.equals("*****") ? "" : title, line);
    return bonds.isEmpty() ? file.warnIfStoppedInWord(structure) : structure;
  }

  private static boolean isCounts(String line) {
    return line.strip().matches("\\d[\\d\\s]*+");
  }

  private boolean hasRow() {
    return file.skipToContent() && section(file.peek()).isEmpty();
  }

  private void readSections() {
    String section = "";
    while (file.skipToContent() && !section(file.peek()).equals("MOLECULE")) {
      String line = file.next();
      if (line.stripLeading().startsWith("@")) {
        section = section(line);
        if (file.stoppedInWord() && !section.equals("BOND")) {
          throw file.refusal("the file is cut off in a heading. Restore the rest of it.");
        }
        continue;
      }
      switch (section) {
        case "ATOM" -> atoms.add(Mol2Atom.of(MolReader.words(line), file));
        case "BOND" -> readBond(MolReader.words(line));
        case "UNITY_ATOM_ATTR" -> readAttributes(MolReader.words(line));
        default -> {}
      }
      file.requireModest(Math.max(atoms.size(), formalCharges.size()), file.number());
    }
  }

  private void readBond(List<String> words) {
    if (words.size() < 4) {
      throw file.refusal("a bond needs a number, two atoms and a type. Restore the line.");
    }
    if (bonds.size() == MOST_BONDS) {
      throw file.refusal("there are more than the limit of " + MOST_BONDS + " bonds.");
    }
    String type = words.get(3).toLowerCase(Locale.ROOT);
    bonds.add(new Mol2Molecule.Link(words.get(1), words.get(2), type, file.number()));
  }

  /** An atom and a count, and then so many lines of a key and a value. */
  private void readAttributes(List<String> heading) {
    for (int left = MolReader.whole(heading, 1, file); left > 0; left--) {
      List<String> words = MolReader.words(hasRow() ? file.next() : "");
      if (words.size() < 2) {
        throw file.refusal("an atom's attribute is cut off. Restore the rest of the file.");
      }
      if (words.get(0).equalsIgnoreCase("charge")) {
        formalCharges.put(heading.get(0), MolReader.whole(words, 1, file));
      }
    }
  }
}
