package org.initio.engine.terms;

import java.util.List;
import org.initio.engine.densityfit.ExchangeFit;
import org.initio.engine.linear.Matrix;
import org.initio.engine.linear.Vectors;

/** A multiple of the fitted exchange energy. */
record FittedExchange(ExchangeFit fit, double share) implements JkPart {
  @Override
  public EnergyTerm.Value at(List<Matrix> densities) {
    List<Matrix> potentials = potentials(densities, densities.size(), JkBuilder.Weights.WHOLE);
    return new EnergyTerm.Value(JkPart.meanTrace(densities, potentials), potentials);
  }

  @Override
  public List<Matrix> potentials(List<Matrix> changes, int spins, JkBuilder.Weights weights) {
    double factor = -share * weights.exchange();
    return changes.stream()
        .map(change -> (factor == 0 ? change : fit.of(change)).times(factor))
        .toList();
  }

  @Override
  public double[] gradient(List<Matrix> densities) {
    List<double[]> bySpin = densities.stream().map(fit::gradient).toList();
    double[] gradient = new double[bySpin.get(0).length];
    bySpin.forEach(part -> Vectors.addScaled(gradient, -share / bySpin.size(), part));
    return gradient;
  }

  @Override
  public void release() {
    fit.close();
  }
}
