package org.initio.plugin.read;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Tells the element of a PDB record, from its name where the element columns are empty. */
final class PdbElements {
  private static final Set<String> WATER = Set.of("HOH", "WAT", "DOD", "H2O", "SOL");
  private static final List<String> POLYMER_RESIDUES =
      List.of(
          ("ALA ARG ASN ASP CYS GLN GLU GLY HIS ILE LEU LYS MET PHE PRO SER THR TRP TYR VAL MSE SEC"
                  + " HID HIE HIP HSD HSE HSP CYX ACE NME A C G U T DA DC DG DT")
              .split(" ", -1));

  /** Two letters that are a symbol, and also a common name for an atom of the first letter. */
  static final Set<String> POSITION_NAMES =
      Set.of(
          "CA", "CD", "CE", "CO", "CS", "HE", "HF", "HG", "HO", "NA", "NB", "ND", "NE", "OS", "PA",
          "PB", "PD");

  private final Lines file;

  /** The format starts one-letter symbols in column 14, but some programs start all in 13. */
  private final boolean namesAreAligned;

  PdbElements(Lines file) {
    this.file = file;
    this.namesAreAligned =
        Pattern.compile("(?m)^(?:ATOM  |HETATM).{6} [A-Za-z]").matcher(file.text()).find();
  }

  static boolean isWater(String record) {
    return WATER.contains(residue(record));
  }

  Nuclide of(String record) {
    String symbol = PdbReader.columns(record, 77, 78);
    if (symbol.isEmpty() || !symbol.chars().allMatch(Character::isLetter)) {
      return ofName(record);
    }
    // A symbol one column too far right would be read as its first letter.
    String spilt = PdbReader.columns(record, 77, 79);
    String whole = spilt.chars().allMatch(Character::isLetter) ? spilt : symbol;
    if (!file.hasNext() && record.length() == 77 && !file.text().endsWith("\n")) {
      return ofName(record);
    }
    return Nuclide.ofSymbol(whole).orElseThrow(() -> file.refusal(Nuclide.unknown(whole)));
  }

  private Nuclide ofName(String record) {
    String name = PdbReader.columns(record, 13, 16);
    String letters = name.replaceFirst("^\\d*([A-Za-z]{0,2}).*", "$1");
    Optional<Nuclide> one = Nuclide.ofSymbol(letters.substring(0, Math.min(1, letters.length())));
    Optional<Nuclide> two = Nuclide.ofSymbol(letters);
    if (one.isPresent() && two.isPresent() && letters.length() == 2) {
      return meansTwoLetters(record, name, letters) ? two.get() : one.get();
    }
    return two.or(() -> one).orElseThrow(() -> file.refusal(Nuclide.unknown(name)));
  }

  private boolean meansTwoLetters(String record, String name, String letters) {
    String capitals = letters.toUpperCase(Locale.ROOT);
    String residue = residue(record);
    if (POLYMER_RESIDUES.contains(residue) || WATER.contains(residue)) {
      return capitals.equals("SE");
    }
    if (residue.equals(capitals) || !POSITION_NAMES.contains(capitals)) {
      return true;
    }
    boolean longHydrogenName = name.length() == 4 && capitals.charAt(0) == 'H';
    if (!Character.isLetter(record.charAt(12)) || longHydrogenName) {
      return false;
    }
    if (!namesAreAligned && letters.equals(capitals)) {
      throw file.refusal(
          "the atom name "
              + Lines.quote(name)
              + " fits two elements. Write the element's symbol in columns 77 and 78.");
    }
    return true;
  }

  private static String residue(String record) {
    return PdbReader.columns(record, 18, 20).toUpperCase(Locale.ROOT);
  }
}
