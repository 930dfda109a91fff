package org.initio.engine.terms;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.initio.engine.densityfit.CoulombFit;
import org.initio.engine.linear.Matrix;
import org.jspecify.annotations.Nullable;

/** The Coulomb energy of the fitted density. */
final class FittedCoulomb implements JkPart {
  private final CoulombFit fit;
  private CoulombFit.@Nullable Field last;

  FittedCoulomb(CoulombFit fit) {
    this.fit = fit;
  }

  @Override
  public EnergyTerm.Value at(List<Matrix> densities) {
    CoulombFit.Field field = fieldOf(densities);
    last = field;
    return new EnergyTerm.Value(
        field.energy(), Collections.nCopies(densities.size(), field.matrix()));
  }

  @Override
  public List<Matrix> potentials(List<Matrix> changes, int spins, JkBuilder.Weights weights) {
    List<Matrix> potentials = new ArrayList<>();
    for (int first = 0; first < changes.size(); first += spins) {
      Matrix change = total(changes.subList(first, first + spins)).times(weights.coulomb());
      potentials.addAll(
          Collections.nCopies(spins, weights.coulomb() == 0 ? change : fit.of(change).matrix()));
    }
    return potentials;
  }

  @Override
  public double[] gradient(List<Matrix> densities) {
    return fit.gradient(fieldOf(densities));
  }

  @Override
  public void release() {
    last = null;
  }

  private CoulombFit.Field fieldOf(List<Matrix> densities) {
    return last == null ? fit.of(total(densities)) : fit.of(total(densities), last);
  }

  private static Matrix total(List<Matrix> densities) {
    return densities.get(0).plus(densities.get(densities.size() - 1));
  }
}
