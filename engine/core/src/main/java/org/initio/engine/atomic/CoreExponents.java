package org.initio.engine.atomic;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.initio.engine.molecule.Element;

/** The exponents of the neon core, after Clementi and Raimondi 1963. */
final class CoreExponents {
  /** Their optimised 1s and 2s exponents of the neutral atoms. */
  private static final Map<Element, List<Double>> NEUTRAL =
      Map.of(
          Element.SI,
          List.of(13.5745, 4.5100),
          Element.P,
          List.of(14.5578, 4.9125),
          Element.S,
          List.of(15.5409, 5.3144),
          Element.CL,
          List.of(16.5239, 5.7152));

  static final int CORE_ELECTRONS = 10;

  private CoreExponents() {}

  static boolean cover(Element element) {
    return NEUTRAL.containsKey(element);
  }

  static Map<Parameter, Double> of(Element element, AtomicState state) {
    int z = element.atomicNumber();
    int outer = state.electrons();
    List<Double> s =
        outer + CORE_ELECTRONS == z
            ? Objects.requireNonNull(NEUTRAL.get(element))
            : List.of(
                z - (0.3 + 8 * 0.0072 + 0.0158 * outer),
                (z - (1.7208 + 7 * 0.3601 + 0.2062 * outer)) / 2);
    double screening =
        2.5787
            + 5 * 0.3326
            - 0.0773 * state.occupation(Subshell.S3)
            - 0.0161 * (state.occupation(Subshell.P3) + state.occupation(Subshell.S4))
            - 0.0048 * state.occupation(Subshell.D3)
            + 0.0085 * state.occupation(Subshell.P4);
    return Map.of(
        Parameter.ZETA_1S,
        s.get(0),
        Parameter.ZETA_2S,
        s.get(1),
        Parameter.ZETA_2P,
        (z - screening) / 2);
  }
}
