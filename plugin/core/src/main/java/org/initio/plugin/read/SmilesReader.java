package org.initio.plugin.read;

import java.util.ArrayList;
import java.util.List;
import org.initio.engine.context.BadInputException;
import org.initio.engine.molecule.Element;
import org.initio.plugin.structure.Atoms;
import org.initio.plugin.structure.PeriodicTable;
import org.initio.plugin.structure.Structure;
import org.openscience.cdk.exception.InvalidSmilesException;
import org.openscience.cdk.interfaces.IAtom;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.interfaces.IBond;
import org.openscience.cdk.silent.SilentChemObjectBuilder;
import org.openscience.cdk.smiles.SmilesParser;

/** Reads SMILES. The structures have no coordinates until a job builds them. */
public final class SmilesReader {
  private static final int LONGEST = 5000;

  private SmilesReader() {}

  /**
   * Reads one SMILES, which a space and a name may follow.
   *
   * @throws BadInputException if it is not valid
   */
  public static Structure parse(String text) {
    String smiles = text.strip();
    if (smiles.isEmpty() || smiles.length() > LONGEST) {
      throw new BadInputException(
          "A SMILES needs from 1 to " + LONGEST + " characters. Ethanol, for one, is CCO.");
    }
    IAtomContainer container;
    try {
      SmilesParser parser = new SmilesParser(SilentChemObjectBuilder.getInstance());
      parser.setStrict(true);
      container = parser.parseSmiles(smiles);
    } catch (InvalidSmilesException | IllegalArgumentException e) {
      throw new BadInputException(
          Lines.quote(smiles) + " is not valid SMILES: " + reason("" + e.getMessage(), smiles));
    }
    for (IAtom atom : container.atoms()) {
      for (int i = container.getConnectedSingleElectronsCount(atom); i < unpaired(atom); i++) {
        container.addSingleElectron(atom.getIndex());
      }
    }
    String title = container.getTitle();
    return Structure.of(title == null || title.isBlank() ? smiles : title.strip(), container);
  }

  /** A file with a SMILES on each line. */
  static List<Structure> read(Lines file) {
    List<Structure> structures = new ArrayList<>();
    while (file.skipToContent()) {
      String line = file.next();
      Structure structure;
      try {
        structure = parse(line);
      } catch (BadInputException e) {
        throw file.refusal(String.valueOf(e.getMessage()));
      }
      file.admit(structure.container().getAtomCount(), file.number());
      structures.add(structure);
    }
    return structures;
  }

  private static String reason(String message, String smiles) {
    String cause = message.replace("could not parse '" + smiles + "', ", "");
    if (cause.contains("kekul")) {
      return "its aromatic atoms cannot all get a double bond. Write a pyrrole nitrogen as [nH].";
    }
    return cause.lines().findFirst().orElse("").replaceFirst("[:.\\s]+$", "")
        + (cause.contains("unexpected character")
            ? ". Elements other than B, C, N, O, P, S and the halogens go in brackets, as in [GeH3]Br."
            : ". Correct it and try again.");
  }

  /**
   * SMILES marks a radical only by a missing bond. A free atom follows Hund's rule. Two missing
   * bonds are a lone pair below the second period, as in GeH2, and two radicals within it.
   */
  private static int unpaired(IAtom atom) {
    Element element = Atoms.element(atom);
    if (atom.getBondCount() + Atoms.implicitHydrogens(atom) == 0
        && PeriodicTable.group(element) > 12) {
      int inP = PeriodicTable.valenceElectrons(element) - Atoms.formalCharge(atom) - 2;
      return Math.max(0, Math.min(inP, 6 - inP));
    }
    int open = Valences.open(atom, 0);
    return open == 2 && element.period() == 2 && isPlainCarbeneOrNitrene(atom) ? 2 : open % 2;
  }

  /** A neighbour with a lone pair, a metal or a double bond pairs the electrons, as in CCl2. */
  private static boolean isPlainCarbeneOrNitrene(IAtom atom) {
    for (IBond bond : atom.bonds()) {
      Element neighbour = Atoms.element(bond.getOther(atom));
      if (Atoms.order(bond) > 1 || (neighbour != Element.C && neighbour != Element.H)) {
        return false;
      }
    }
    return Atoms.element(atom) != Element.B;
  }
}
