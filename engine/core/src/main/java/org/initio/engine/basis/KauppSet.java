package org.initio.engine.basis;

import java.util.List;
import org.initio.engine.molecule.Element;

/**
 * One of the sets of Kaupp, Schleyer, Stoll and Preuss 1991 for Ca, Sr and Ba, with hydrogen.
 *
 * @param potential its resource; empty for all electrons
 * @param parts the resources whose shells add up to the set
 */
record KauppSet(String variant, String potential, List<String> parts) {
  private static final String TEN = "ecp10";
  private static final String TWO = "ecp2";

  static final List<KauppSet> ALL =
      List.of(
          new KauppSet("6s6p5d", TEN, List.of("6s6p", "5d")),
          new KauppSet("6s6p5d1f", TEN, List.of("6s6p", "5d", "1f")),
          new KauppSet("6s6p5d-nonrelativistic", "ecp10-nonrelativistic", List.of("6s6p", "5d")),
          new KauppSet("6s6p5d-111111-111111-32", TEN, List.of("6s6p", "d-32")),
          new KauppSet("6s6p5d-111111-111111-5", TEN, List.of("6s6p", "d-5")),
          new KauppSet("6s6p5d-21111-21111-32", TEN, List.of("sp-21111", "d-32")),
          new KauppSet("6s6p5d-3111-3111-32", TEN, List.of("sp-3111", "d-32")),
          new KauppSet("4s4p", TWO, List.of("4s4p")),
          new KauppSet("4s4p5d", TWO, List.of("4s4p", "5d")),
          new KauppSet("all-electron", "", List.of("all-electron")));

  String title() {
    return "Kaupp-" + variant;
  }

  BasisSet load() {
    LazyElements metals = LazyElements.ofResource("kaupp-" + parts.get(0));
    for (String part : parts.subList(1, parts.size())) {
      metals = metals.plus(LazyElements.ofResource("kaupp-" + part));
    }
    if (!potential.isEmpty()) {
      metals = metals.withPotentials("kaupp-" + potential);
    }
    return new BasisSet(
        title(),
        citation(),
        metals.filledFrom(LazyElements.ofResource("kaupp-hydrogen"), Element.H));
  }

  private String citation() {
    return "Kaupp, Schleyer, Stoll and Preuss 1991; Huzinaga 1965 (H, a stand-in for the paper's set)"
        + switch (potential) {
          case TWO -> "; Fuentealba et al. 1985 (potentials)";
          case "" ->
              "; Wachters 1970 (Ca); Barros et al. 2010 and Canal Neto and Jorge 2013 (Sr and Ba,"
                  + " stand-ins for the paper's sets)";
          default -> "";
        };
  }
}
