package org.initio.plugin.edit;

import java.util.Locale;

/** What can take the place of a hydrogen. */
public enum Group {
  METHYL("CH3", "C", Use.BOTH),
  ETHYL("C2H5", "CC", Use.ORGANIC),
  ISOPROPYL("CH(CH3)2", "C(C)C", Use.ORGANIC),
  TERT_BUTYL("C(CH3)3", "C(C)(C)C", Use.ORGANIC),
  VINYL("CH=CH2", "C=C", Use.ORGANIC),
  ETHYNYL("C≡CH", "C#C", Use.ORGANIC),
  PHENYL("C6H5", "c1ccccc1", Use.ORGANIC),
  CYCLOHEXYL("C6H11", "C1CCCCC1", Use.ORGANIC),
  TRIFLUOROMETHYL("CF3", "C(F)(F)F", Use.ORGANIC),
  HYDROXY("OH", "O", Use.BOTH),
  METHOXY("OCH3", "OC", Use.ORGANIC),
  AMINO("NH2", "N", Use.ORGANIC),
  FORMYL("CHO", "C=O", Use.ORGANIC),
  ACETYL("COCH3", "C(C)=O", Use.ORGANIC),
  CARBOXY("COOH", "C(=O)O", Use.ORGANIC),
  CARBAMOYL("CONH2", "C(N)=O", Use.ORGANIC),
  NITRO("NO2", "[N+](=O)[O-]", Use.ORGANIC),
  CYANO("CN", "C#N", Use.BOTH),
  SULFANYL("SH", "S", Use.ORGANIC),
  SULFO("SO3H", "S(=O)(=O)O", Use.ORGANIC),
  FLUORO("F", "F", Use.BOTH),
  CHLORO("Cl", "Cl", Use.BOTH),
  BROMO("Br", "Br", Use.BOTH),
  IODO("I", "I", Use.BOTH),
  AMMINE("NH3", "[NH3+]", Use.LIGAND),
  AQUA("OH2", "[OH2+]", Use.LIGAND),
  CARBONYL("CO", "C#[O+]", Use.LIGAND),
  PHOSPHINE("PH3", "[PH3+]", Use.LIGAND),
  TRIMETHYLPHOSPHINE("PMe3", "[P+](C)(C)C", Use.LIGAND),
  TRIPHENYLPHOSPHINE("PPh3", "[P+](c1ccccc1)(c1ccccc1)c1ccccc1", Use.LIGAND),
  PYRIDINE("NC5H5", "[n+]1ccccc1", Use.LIGAND),
  ACETONITRILE("NCCH3", "[N+]#CC", Use.LIGAND),
  ETHENE("η2-C2H4", "C=C", Use.SIDE_ON),
  CYCLOPENTADIENYL("η5-C5H5", "[cH-]1cccc1", Use.SIDE_ON),
  BENZENE("η6-C6H6", "c1ccccc1", Use.SIDE_ON);

  private enum Use {
    ORGANIC,
    LIGAND,
    BOTH,
    SIDE_ON
  }

  private final String formula;
  private final String smiles;
  private final Use use;

  Group(String formula, String smiles, Use use) {
    this.formula = formula;
    this.smiles = smiles;
    this.use = use;
  }

  /** Such as "tert-butyl". */
  public String keyword() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public String formula() {
    return formula;
  }

  public boolean isSubstituent() {
    return use == Use.ORGANIC || use == Use.BOTH;
  }

  public boolean isLigand() {
    return use != Use.ORGANIC;
  }

  /** Whether all its carbons bind to a metal. */
  boolean isSideOn() {
    return use == Use.SIDE_ON;
  }

  /**
   * As it is on a carbon, starting with the atom that binds; for a side-on ligand, as it is free.
   */
  String smiles() {
    return smiles;
  }
}
