package org.initio.engine.densityfit;

import org.initio.engine.integrals.Toolbox;
import org.initio.engine.linear.Matrix;
import org.initio.engine.linear.Submatrix;
import org.initio.engine.linear.Vectors;
import org.initio.engine.repulsion.FunctionPairs;

/**
 * The fitted exchange between some orbitals i and any symmetric density Y over basis functions: the
 * sum of Y(m, n) (im|in).
 */
public record MixedExchange(FunctionPairs pairs, FitMetric metric, Toolbox tools) {
  /** At fixed orbitals and density, for at most so many orbitals at a time. */
  public double[] gradient(Matrix orbitals, Matrix density, int largestBatch) {
    Matrix metricWeights = Matrix.zeros(metric.functions().size(), metric.functions().size());
    double[] gradient = new double[3 * metric.functions().atoms()];
    int count = orbitals.rows();
    int batches = (count + largestBatch - 1) / largestBatch;
    for (int batch = 0; batch < batches; batch++) {
      Matrix some = orbitals.rowRange(batch * count / batches, (batch + 1) * count / batches);
      Vectors.addScaled(gradient, 2, ofThreeCentres(some, density, metricWeights));
    }
    metricWeights.mirrorLowerTriangle();
    Vectors.addScaled(gradient, -1, metric.gradient(metricWeights));
    return gradient;
  }

  /** Also adds to the lower triangle of the metric's weights. */
  private double[] ofThreeCentres(Matrix orbitals, Matrix density, Matrix metricWeights) {
    int functions = density.rows();
    OrbitalEris eris = new OrbitalEris(pairs, metric, tools.compute());
    Matrix coefficients = eris.between(orbitals, Matrix.identity(functions));
    metric.orthonormalise(coefficients);
    metric.toCoefficients(coefficients);
    Matrix weights = Matrix.zeros(coefficients.rows(), coefficients.columns());
    for (int first = 0; first < weights.rows(); first += functions) {
      tools
          .products()
          .add(
              Submatrix.of(weights).rowRange(first, first + functions),
              1,
              Submatrix.of(density),
              Submatrix.of(coefficients).rowRange(first, first + functions));
    }
    tools
        .products()
        .addLower(
            Submatrix.of(metricWeights),
            1,
            Submatrix.of(coefficients).transposed(),
            Submatrix.of(weights));
    return eris.gradient(orbitals, Matrix.identity(functions), weights);
  }
}
