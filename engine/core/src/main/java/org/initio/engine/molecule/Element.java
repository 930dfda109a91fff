package org.initio.engine.molecule;

import java.util.Locale;
import java.util.Optional;

/** Hydrogen to radon, with isotope masses (Wang et al. 2012) and radii (Cordero et al. 2008). */
public enum Element {
  H(1.00782503223, 0.31),
  HE(4.00260325413, 0.28),
  LI(7.0160034366, 1.28),
  BE(9.012183065, 0.96),
  B(11.00930536, 0.84),
  C(12.0, 0.76),
  N(14.00307400443, 0.71),
  O(15.99491461957, 0.66),
  F(18.99840316273, 0.57),
  NE(19.9924401762, 0.58),
  NA(22.989769282, 1.66),
  MG(23.985041697, 1.41),
  AL(26.98153853, 1.21),
  SI(27.97692653465, 1.11),
  P(30.97376199842, 1.07),
  S(31.9720711744, 1.05),
  CL(34.968852682, 1.02),
  AR(39.9623831237, 1.06),
  K(38.9637064864, 2.03),
  CA(39.962590863, 1.76),
  SC(44.95590828, 1.70),
  TI(47.94794198, 1.60),
  V(50.94395704, 1.53),
  CR(51.94050623, 1.39),
  MN(54.93804391, 1.39),
  FE(55.93493633, 1.32),
  CO(58.93319429, 1.26),
  NI(57.93534241, 1.24),
  CU(62.92959772, 1.32),
  ZN(63.92914201, 1.22),
  GA(68.9255735, 1.22),
  GE(73.921177761, 1.20),
  AS(74.92159457, 1.19),
  SE(79.9165218, 1.20),
  BR(78.9183376, 1.20),
  KR(83.9114977282, 1.16),
  RB(84.9117897379, 2.20),
  SR(87.9056125, 1.95),
  Y(88.9058403, 1.90),
  ZR(89.9046977, 1.75),
  NB(92.906373, 1.64),
  MO(97.90540482, 1.54),
  TC(97.9072124, 1.47),
  RU(101.9043441, 1.46),
  RH(102.905498, 1.42),
  PD(105.9034804, 1.39),
  AG(106.9050916, 1.45),
  CD(113.90336509, 1.44),
  IN(114.903878776, 1.42),
  SN(119.90220163, 1.39),
  SB(120.903812, 1.39),
  TE(129.906222748, 1.38),
  I(126.9044719, 1.39),
  XE(131.9041550856, 1.40),
  CS(132.905451961, 2.44),
  BA(137.905247, 2.15),
  LA(138.9063563, 2.07),
  CE(139.9054431, 2.04),
  PR(140.9076576, 2.03),
  ND(141.907729, 2.01),
  PM(144.9127559, 1.99),
  SM(151.9197397, 1.98),
  EU(152.921238, 1.98),
  GD(157.9241123, 1.96),
  TB(158.9253547, 1.94),
  DY(163.9291819, 1.92),
  HO(164.9303288, 1.92),
  ER(165.9302995, 1.89),
  TM(168.9342179, 1.90),
  YB(173.9388664, 1.87),
  LU(174.9407752, 1.87),
  HF(179.946557, 1.75),
  TA(180.9479958, 1.70),
  W(183.95093092, 1.62),
  RE(186.9557501, 1.51),
  OS(191.961477, 1.44),
  IR(192.9629216, 1.41),
  PT(194.9647917, 1.36),
  AU(196.96656879, 1.36),
  HG(201.9706434, 1.32),
  TL(204.9744278, 1.45),
  PB(207.9766525, 1.46),
  BI(208.9803991, 1.48),
  PO(208.9824308, 1.40),
  AT(209.9871479, 1.50),
  RN(222.0175782, 1.50);

  private static final int[] NOBLE_GASES = {2, 10, 18, 36, 54, 86};

  private final double mass;
  private final double covalentRadiusAngstrom;

  Element(double mass, double covalentRadiusAngstrom) {
    this.mass = mass;
    this.covalentRadiusAngstrom = covalentRadiusAngstrom;
  }

  /** The element with this symbol, in any letter case. */
  public static Optional<Element> ofSymbol(String symbol) {
    for (Element element : values()) {
      if (element.name().equalsIgnoreCase(symbol)) {
        return Optional.of(element);
      }
    }
    return Optional.empty();
  }

  public static Optional<Element> ofAtomicNumber(int number) {
    Element[] all = values();
    return number < 1 || number > all.length ? Optional.empty() : Optional.of(all[number - 1]);
  }

  @SuppressWarnings("EnumOrdinal") // The order of the elements is fixed by nature.
  public int atomicNumber() {
    return ordinal() + 1;
  }

  public String symbol() {
    return name().charAt(0) + name().substring(1).toLowerCase(Locale.ROOT);
  }

  /** The row of the periodic table, from 1. */
  public int period() {
    int row = 0;
    while (atomicNumber() > NOBLE_GASES[row]) {
      row++;
    }
    return row + 1;
  }

  /** In daltons; for an element with no stable isotope, that of a long-lived one. */
  public double commonestIsotopeMass() {
    return mass;
  }

  /** In bohr. */
  public double covalentRadius() {
    return covalentRadiusAngstrom / Units.ANGSTROM_PER_BOHR;
  }
}
