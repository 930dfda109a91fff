package org.initio.engine.fitting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.PrimitiveIterator;
import org.initio.engine.basis.CorePotential;
import org.initio.engine.basis.PotentialTerm;

/**
 * A core potential as a vector of relative changes from a start: for each term, that of the
 * coefficient and, unless they are fixed, the logarithm of that of the exponent.
 */
record PotentialParameters(CorePotential start, boolean fixedExponents) {
  int count() {
    int terms = start.local().size() + start.semilocal().stream().mapToInt(List::size).sum();
    return fixedExponents ? terms : 2 * terms;
  }

  CorePotential at(double[] changes) {
    PrimitiveIterator.OfDouble next = Arrays.stream(changes).iterator();
    List<PotentialTerm> local = changed(start.local(), next);
    List<List<PotentialTerm>> semilocal = new ArrayList<>();
    for (List<PotentialTerm> terms : start.semilocal()) {
      semilocal.add(changed(terms, next));
    }
    return new CorePotential(start.coreElectrons(), local, semilocal);
  }

  private List<PotentialTerm> changed(List<PotentialTerm> terms, PrimitiveIterator.OfDouble next) {
    List<PotentialTerm> changed = new ArrayList<>();
    for (PotentialTerm term : terms) {
      double coefficient =
          term.coefficient() + Math.max(1, Math.abs(term.coefficient())) * next.nextDouble();
      double exponent = term.exponent() * (fixedExponents ? 1 : Math.exp(next.nextDouble()));
      changed.add(new PotentialTerm(term.power(), exponent, coefficient));
    }
    return changed;
  }
}
