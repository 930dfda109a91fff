package org.initio.engine.basis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.initio.engine.molecule.Element;

/**
 * An even-tempered fitting set that spans the products of an element's basis functions: the AutoAux
 * procedure of Stoychev, Auer and Neese 2017.
 *
 * <p>It goes to higher angular momenta than the paper does: always two beyond the occupied shells,
 * and for H to Ar too up to two beyond the basis. With the paper's limits, the Hartree-Fock energy
 * of SO2 in 3-21G(*) is off by 2e-3 hartree.
 */
final class AutoAux {
  private static final int HIGHEST_MOMENTUM = 6;

  /** The ratio of successive exponents for the momenta that products of occupied orbitals have. */
  private static final double DENSE_RATIO = 1.8;

  /** The same for the higher momenta, from s on. */
  private static final double[] WIDE_RATIO = {1.8, 2.0, 2.2, 2.2, 2.2, 2.3, 3.0};

  /** How far a dense series goes beyond the largest effective exponent, from s on. */
  private static final double[] TIGHT_FACTOR = {20, 7, 4, 4, 3.5, 2.5, 2};

  /**
   * The exponents of a radial function, or of a product of two.
   *
   * @param effective that of the single Gaussian with the same mean radius
   */
  private record Span(int momentum, double least, double effective, double most) {}

  private AutoAux() {}

  static List<ShellDefinition> shells(Element element, ElementBasis basis) {
    List<Span> functions = radialFunctions(basis);
    int orbital = functions.stream().mapToInt(Span::momentum).max().orElse(0);
    int z = element.atomicNumber();
    int occupied = z <= 2 ? 0 : z <= 20 ? 1 : z <= 56 ? 2 : 3;
    int highest = Math.min(Math.max(2 * occupied, orbital + 2), 2 * orbital);
    List<ShellDefinition> shells = new ArrayList<>();
    for (int l = 0; l <= Math.min(Math.max(highest, occupied + 2), HIGHEST_MOMENTUM); l++) {
      Span products = products(functions, Math.min(l, 2 * orbital));
      boolean dense = l <= 2 * Math.min(occupied, orbital);
      double end =
          dense
              ? Math.min(TIGHT_FACTOR[l] * products.effective(), products.most())
              : products.effective();
      shells.addAll(series(l, products.least(), end, dense ? DENSE_RATIO : WIDE_RATIO[l]));
    }
    return List.copyOf(shells);
  }

  /** From the first exponent at or beyond the end, down to the least. */
  private static List<ShellDefinition> series(int l, double least, double end, double ratio) {
    List<ShellDefinition> shells = new ArrayList<>();
    for (double exponent = least; ; exponent *= ratio) {
      shells.add(
          0, new ShellDefinition(List.of(exponent), List.of(new Contraction(l, List.of(1.0)))));
      if (exponent >= end) {
        return shells;
      }
    }
  }

  /** A Cartesian d shell also holds an s function, and a Cartesian f shell a p function. */
  private static List<Span> radialFunctions(ElementBasis basis) {
    List<Span> functions = new ArrayList<>();
    for (ShellDefinition shell : basis.shells()) {
      double least = Collections.min(shell.exponents());
      double most = Collections.max(shell.exponents());
      for (Contraction contraction : shell.contractions()) {
        int l = contraction.angularMomentum();
        double effective = effectiveExponent(shell.exponents(), contraction);
        for (int held = l; held >= (basis.spherical() ? l : 0); held -= 2) {
          functions.add(new Span(held, least, effective, most));
        }
      }
    }
    return functions;
  }

  /** The range of all the products that can have this angular momentum. */
  private static Span products(List<Span> functions, int l) {
    double least = Double.POSITIVE_INFINITY;
    double effective = 0;
    double most = 0;
    for (Span a : functions) {
      for (Span b : functions) {
        if (Math.abs(a.momentum() - b.momentum()) <= l && l <= a.momentum() + b.momentum()) {
          least = Math.min(least, a.least() + b.least());
          effective = Math.max(effective, a.effective() + b.effective());
          most = Math.max(most, a.most() + b.most());
        }
      }
    }
    return new Span(l, least, effective, most);
  }

  /** The mean radius of a product of two Gaussians goes as 1 / sqrt(a + b), times their overlap. */
  private static double effectiveExponent(List<Double> exponents, Contraction contraction) {
    double norm = 0;
    double radius = 0;
    for (int i = 0; i < exponents.size(); i++) {
      for (int j = 0; j < exponents.size(); j++) {
        double a = exponents.get(i);
        double b = exponents.get(j);
        double overlap =
            contraction.coefficients().get(i)
                * contraction.coefficients().get(j)
                * Math.pow(2 * Math.sqrt(a * b) / (a + b), contraction.angularMomentum() + 1.5);
        norm += overlap;
        radius += overlap / Math.sqrt(a + b);
      }
    }
    return norm * norm / (2 * radius * radius);
  }
}
