package org.initio.plugin.saved;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.initio.engine.basis.Contraction;
import org.initio.engine.basis.CorePolarisation;
import org.initio.engine.basis.CorePotential;
import org.initio.engine.basis.ElementBasis;
import org.initio.engine.basis.PotentialTerm;
import org.initio.engine.basis.ResolvedBasis;
import org.initio.engine.basis.ShellDefinition;
import org.initio.engine.molecule.Element;
import org.initio.engine.molecule.Molecule;

/** The basis of a saved result, from the file's own numbers and never from the library. */
final class SavedBasis {
  private static final int HIGHEST_MOMENTUM = 4;

  private SavedBasis() {}

  static ResolvedBasis of(Node result, Molecule molecule) {
    Map<Element, ElementBasis> elements = new EnumMap<>(Element.class);
    Map<Element, String> citations = new EnumMap<>(Element.class);
    for (int atom = 0; atom < molecule.size(); atom++) {
      Element element = molecule.element(atom);
      Node set = result.get("basis_set").get(element.symbol());
      elements.computeIfAbsent(
          element,
          any -> basis(set, result.find("core_potentials").flatMap(it -> it.find(any.symbol()))));
      citations.put(element, set.get("citation").text());
    }
    return ResolvedBasis.restore(result.get("basis").text(), elements, citations);
  }

  private static ElementBasis basis(Node set, Optional<Node> replaced) {
    ElementBasis basis =
        ElementBasis.of(set.get("shells").list(SavedBasis::shell), set.get("spherical").flag());
    if (replaced.isEmpty()) {
      return basis;
    }
    Node core = replaced.get();
    basis =
        basis.withPotential(
            new CorePotential(
                core.get("core_electrons").whole(),
                terms(set.get("local_potential")),
                set.get("semilocal_potentials").list(SavedBasis::terms)));
    return core.find("polarisability_bohr3").isEmpty()
        ? basis
        : basis.withPolarisation(
            new CorePolarisation(
                core.get("polarisability_bohr3").number(), core.get("cutoff_bohr-2").number()));
  }

  private static ShellDefinition shell(Node shell) {
    List<Double> exponents = shell.get("exponents").boxed();
    if (exponents.stream().anyMatch(exponent -> exponent <= 0)) {
      throw shell.get("exponents").isNot("above zero");
    }
    List<Contraction> contractions = shell.get("contractions").list(SavedBasis::contraction);
    if (contractions.isEmpty()) {
      throw shell.get("contractions").isNot("filled");
    }
    return new ShellDefinition(exponents, contractions);
  }

  private static Contraction contraction(Node contraction) {
    int l = contraction.get("l").whole();
    if (l < 0 || l > HIGHEST_MOMENTUM) {
      throw contraction.get("l").isNot("from 0 to " + HIGHEST_MOMENTUM);
    }
    return new Contraction(l, contraction.get("coefficients").boxed());
  }

  private static List<PotentialTerm> terms(Node terms) {
    return terms.list(Node::vector).stream()
        .map(term -> new PotentialTerm((int) term.x(), term.y(), term.z()))
        .toList();
  }
}
