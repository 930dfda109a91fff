package org.initio.editor.sketching;

import com.actelion.research.chem.Molecule;

/** What a click in the sketch does. */
enum Tool {
  SINGLE("Single", 5, "Click or drag to draw a bond. A click on a bond raises its order."),
  DOUBLE("Double", 5, "Click or drag to draw a double bond, or click a bond to make it one."),
  TRIPLE("Triple", 5, "Click or drag to draw a triple bond, or click a bond to make it one."),
  WEDGE("Wedge", 6, "A bond towards you: click a bond, or drag out from the stereocentre."),
  HASH("Hash", 23, "A bond away from you: click a bond, or drag out from the stereocentre."),
  DATIVE("Dative", 5, "A bond to a metal from a ligand that keeps its hydrogens, such as NH3."),
  CHAIN("Chain", 22, "Drag to draw a chain of carbon atoms."),
  RING_3("3-ring", 7, Tool.RING),
  RING_4("4-ring", 24, Tool.RING),
  RING_5("5-ring", 8, Tool.RING),
  RING_6("6-ring", 25, Tool.RING),
  RING_7("7-ring", 9, Tool.RING),
  BENZENE("Benzene", 26, Tool.RING),
  ELEMENT(
      "Element", 33, "Click an atom to change it. Or point at one and type, such as Ge or OMe."),
  PLUS("+", 10, "Click an atom to raise its charge. Its hydrogens follow."),
  MINUS("−", 27, "Click an atom to lower its charge. Its hydrogens follow."),
  RADICAL("Radical", 10, "Click an atom for one unpaired electron, then two, a pair, or none."),
  MOVE("Move", 2, "Drag an atom, or draw round several. Delete erases them."),
  ERASE("Erase", 4, "Click an atom or a bond to erase it.");

  private static final String RING =
      "Click for a ring: on a bond to fuse it there, on an atom to start it there.";

  final String label;

  /** The place of its button in OpenChemLib's own toolbar, by which that editor knows a tool. */
  final int number;

  final String help;

  Tool(String label, int number, String help) {
    this.label = label;
    this.number = number;
    this.help = help;
  }

  /** OpenChemLib's type of the plain bonds that it draws. */
  int bondType() {
    return switch (this) {
      case DOUBLE -> Molecule.cBondTypeDouble;
      case TRIPLE -> Molecule.cBondTypeTriple;
      case DATIVE -> Molecule.cBondTypeMetalLigand;
      default -> Molecule.cBondTypeSingle;
    };
  }
}
