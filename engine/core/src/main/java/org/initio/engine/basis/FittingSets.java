package org.initio.engine.basis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.initio.engine.molecule.Element;

/**
 * The auxiliary basis sets of density fitting. An element with an unchanged def2 basis gets the set
 * that was published for it, and any other a generated one. The shells are spherical, go up to i,
 * and have one angular momentum each. Each call reads its data anew, so keep what it returns.
 */
public final class FittingSets {
  private static final FittingSet GENERATED =
      new FittingSet("AutoAux", "Stoychev, Auer and Neese 2017", false);

  private static final FittingSet UNIVERSAL =
      new FittingSet("def2-universal-JKFIT", "Weigend 2008", true);

  private static final String RI_PAPERS = "Weigend et al. 1998; Hattig 2005; Hellweg et al. 2007";

  /** The orbital sets that have published fitting sets. */
  private enum Def2 {
    SVP(StandardSet.DEF2_SVP, "def2-svp-ri", RI_PAPERS),
    TZVP(StandardSet.DEF2_TZVP, "def2-tzvp-ri", RI_PAPERS),
    SVPD(StandardSet.DEF2_SVPD, "def2-svpd-ri", "Hellweg and Rappoport 2015"),
    TZVPD(StandardSet.DEF2_TZVPD, "def2-tzvpd-ri", "Hellweg and Rappoport 2015");

    private final StandardSet orbitals;
    private final String resource;
    private final String citation;

    Def2(StandardSet orbitals, String resource, String citation) {
      this.orbitals = orbitals;
      this.resource = resource;
      this.citation = citation;
    }

    static Optional<Def2> of(Element element, ElementBasis basis) {
      return Stream.of(values()).filter(set -> set.gives(element, basis)).findFirst();
    }

    /** Cartesian d shells are a change too, since they hold further functions. */
    private boolean gives(Element element, ElementBasis basis) {
      ElementBasis published = orbitals.elements().get(element);
      return published != null
          && published.functionCount() == basis.functionCount()
          && published.shells().equals(basis.shells())
          && published.potential().equals(basis.potential());
    }
  }

  private FittingSets() {}

  /** The shells for the Coulomb and exchange matrices. */
  public static List<ShellDefinition> coulombAndExchange(Element element, ElementBasis basis) {
    return Def2.of(element, basis).isPresent()
        ? stored("def2-jkfit", element)
        : AutoAux.shells(element, basis);
  }

  /**
   * The same for a functional. The published set has two s functions on hydrogen, and misses the
   * Coulomb energy of the atom by 0.04 kcal/mol. In Hartree-Fock the error of the exchange offsets
   * that. Here they are uncontracted, and the two outer gaps between their exponents are halved.
   */
  public static List<ShellDefinition> kohnSham(Element element, ElementBasis basis) {
    List<ShellDefinition> published = coulombAndExchange(element, basis);
    if (!isExtendedForKohnSham(element, basis)) {
      return published;
    }
    List<ShellDefinition> shells = new ArrayList<>();
    List<Double> exponents = new ArrayList<>();
    for (ShellDefinition shell : published) {
      if (shell.contractions().get(0).angularMomentum() == 0) {
        exponents.addAll(shell.exponents());
      } else {
        shells.add(shell);
      }
    }
    Collections.sort(exponents);
    exponents.add(Math.sqrt(exponents.get(0) * exponents.get(1)));
    exponents.add(Math.sqrt(exponents.get(1) * exponents.get(2)));
    for (double exponent : exponents) {
      shells.add(new ShellDefinition(List.of(exponent), List.of(new Contraction(0, List.of(1.0)))));
    }
    return shells;
  }

  /** The shells for the products of occupied and virtual orbitals in MP2. */
  public static List<ShellDefinition> correlation(Element element, ElementBasis basis) {
    return withCorrelationSet(element, basis)
        .map(set -> stored(set.resource, element))
        .orElseGet(() -> AutoAux.shells(element, basis));
  }

  /** Where {@link #coulombAndExchange} takes its shells from. */
  public static FittingSet coulombAndExchangeSet(Element element, ElementBasis basis) {
    return Def2.of(element, basis).isPresent() ? UNIVERSAL : GENERATED;
  }

  /** Where {@link #kohnSham} takes its shells from. */
  public static FittingSet kohnShamSet(Element element, ElementBasis basis) {
    return isExtendedForKohnSham(element, basis)
        ? new FittingSet(
            UNIVERSAL.name(), UNIVERSAL.citation(), true, Optional.of("s functions on hydrogen"))
        : coulombAndExchangeSet(element, basis);
  }

  /** Where {@link #correlation} takes its shells from. */
  public static FittingSet correlationSet(Element element, ElementBasis basis) {
    return withCorrelationSet(element, basis)
        .map(set -> new FittingSet(set.orbitals.title() + "-RIFIT", set.citation, true))
        .orElse(GENERATED);
  }

  private static boolean isExtendedForKohnSham(Element element, ElementBasis basis) {
    return element == Element.H && Def2.of(element, basis).isPresent();
  }

  /** True for def2-SVP, the smallest basis with published fitting sets. */
  public static boolean isSplitValence(Element element, ElementBasis basis) {
    return Def2.SVP.gives(element, basis);
  }

  private static Optional<Def2> withCorrelationSet(Element element, ElementBasis basis) {
    return Def2.of(element, basis)
        .filter(set -> LazyElements.ofResource(set.resource).containsKey(element));
  }

  private static List<ShellDefinition> stored(String resource, Element element) {
    return Objects.requireNonNull(LazyElements.ofResource(resource).get(element)).shells();
  }
}
