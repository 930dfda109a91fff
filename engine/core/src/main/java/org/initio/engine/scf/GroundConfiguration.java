package org.initio.engine.scf;

import org.initio.engine.molecule.Element;

/** How the electrons of a free atom are shared among s, p, d and f. */
public final class GroundConfiguration {
  /** The angular momenta of the subshells in Madelung's order, up to radon. */
  private static final int[] FILLING_ORDER = {0, 0, 1, 0, 1, 0, 2, 1, 0, 2, 1, 0, 3, 2, 1};

  /** Those of the subshells by principal quantum number, the order in which cores take them. */
  private static final int[] DEPTH_ORDER = {0, 0, 1, 0, 1, 2, 0, 1, 2, 3, 0, 1, 2, 0, 1};

  private static final int XENON_CORE = 54;

  private GroundConfiguration() {}

  /** Without the electrons that a core potential stands for. */
  static int[] valenceByMomentum(Element element, int coreElectrons) {
    int[] electrons = electronsByMomentum(element);
    int left = coreElectrons;
    for (int l : DEPTH_ORDER) {
      int room = l == 3 && coreElectrons == XENON_CORE ? 0 : 4 * l + 2;
      int taken = Math.min(left, Math.min(room, electrons[l]));
      electrons[l] -= taken;
      left -= taken;
    }
    return electrons;
  }

  static int[] electronsByMomentum(Element element) {
    int[] electrons = new int[4];
    int left = element.atomicNumber();
    for (int l : FILLING_ORDER) {
      int taken = Math.min(left, 4 * l + 2);
      electrons[l] += taken;
      left -= taken;
    }
    int fromS =
        switch (element) {
          case CR, CU, NB, MO, RU, RH, AG, PT, AU -> 1;
          case PD -> 2;
          default -> 0;
        };
    int fromF = element == Element.LA || element == Element.CE || element == Element.GD ? 1 : 0;
    electrons[0] -= fromS;
    electrons[3] -= fromF;
    electrons[2] += fromS + fromF;
    return electrons;
  }

  /** That of the neutral atom, by Hund's rule. */
  public static int multiplicity(Element element) {
    int[] electrons = electronsByMomentum(element);
    int unpaired = 0;
    for (int l = 0; l < electrons.length; l++) {
      int open = electrons[l] % (4 * l + 2);
      unpaired += Math.min(open, 4 * l + 2 - open);
    }
    return unpaired + 1;
  }

  /** The subshells of one angular momentum that hold electrons outside a core potential. */
  public static int subshells(Element element, int coreElectrons, int l) {
    int[] electrons = valenceByMomentum(element, coreElectrons);
    return l < electrons.length ? (electrons[l] + 4 * l + 1) / (4 * l + 2) : 0;
  }
}
