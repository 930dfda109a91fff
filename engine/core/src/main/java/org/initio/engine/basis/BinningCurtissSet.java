package org.initio.engine.basis;

import java.util.ArrayList;
import java.util.List;
import org.initio.engine.molecule.Element;

/**
 * One of the sets of Binning and Curtiss 1990 for Ga to Kr, with its optional functions.
 *
 * @param polarisation one of {@link #POLARISATIONS}
 */
record BinningCurtissSet(String contraction, boolean diffuse, String polarisation) {
  static final List<String> CONTRACTIONS = List.of("641", "962", "14s11p5d");
  static final List<String> POLARISATIONS = List.of("", "(d)", "(2d)", "(f)", "(df)", "(2df)");

  /** A d exponent is split into this multiple and this fraction of it. */
  private static final double SPLIT_FACTOR = 1.44;

  private static final String CITATION =
      "Binning and Curtiss 1990 (Ga-Kr); Dunning 1970 (H); Hariharan and Pople 1973 and Francl et"
          + " al. 1982 (6-31G* on He-Ar)";

  static List<BinningCurtissSet> all() {
    List<BinningCurtissSet> all = new ArrayList<>();
    for (String contraction : CONTRACTIONS) {
      for (String polarisation : POLARISATIONS) {
        all.add(new BinningCurtissSet(contraction, false, polarisation));
        all.add(new BinningCurtissSet(contraction, true, polarisation));
      }
    }
    return all;
  }

  String title() {
    return contraction + (diffuse ? "+" : "") + polarisation;
  }

  BasisSet load() {
    LazyElements elements = LazyElements.ofResource("binning-" + contraction);
    if (polarisation.contains("d")) {
      LazyElements d = LazyElements.ofResource("binning-d");
      elements =
          elements.plus(polarisation.contains("2d") ? d.transformed(BinningCurtissSet::split) : d);
    }
    if (polarisation.contains("f")) {
      elements = elements.plus(LazyElements.ofResource("binning-f"));
    }
    if (diffuse) {
      elements = elements.plus(LazyElements.ofResource("binning-diffuse"));
    }
    // The paper's energies need five d functions on the 6-31G* partners too.
    LazyElements partners =
        LazyElements.ofResource("binning-hydrogen")
            .filledFrom(StandardSet.POPLE_631G_D.elements(), Element.AR)
            .transformed(basis -> basis.withSpherical(true));
    return new BasisSet(title(), CITATION, elements.filledFrom(partners, Element.AR));
  }

  private static ElementBasis split(ElementBasis single) {
    ShellDefinition shell = single.shells().get(0);
    double exponent = shell.exponents().get(0);
    return ElementBasis.of(
        List.of(
            new ShellDefinition(List.of(exponent * SPLIT_FACTOR), shell.contractions()),
            new ShellDefinition(List.of(exponent / SPLIT_FACTOR), shell.contractions())),
        single.spherical());
  }
}
