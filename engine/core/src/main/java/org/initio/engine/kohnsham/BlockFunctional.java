package org.initio.engine.kohnsham;

import static org.initio.engine.kohnsham.BlockDensity.TAU;
import static org.initio.engine.kohnsham.Rows.LENGTH;

import java.util.Arrays;
import org.initio.engine.compute.Workspace;
import org.initio.engine.linear.Vectors;
import org.initio.engine.xc.XcFunctional;

/**
 * The functional at the points of a block, as a function of the {@link BlockDensity} field of each
 * spin, or of the one field of a closed shell's total density. It applies the chain rule through
 * the functional's own variables: rho, the products sigma of the gradients, and tau.
 */
final class BlockFunctional {
  private final XcFunctional functional;
  private final Workspace workspace;
  private final int spins;
  private final int variables;
  private final double[][] outputs;
  private double[][][] density = new double[0][][];

  BlockFunctional(XcFunctional functional, int spins, Workspace workspace) {
    this.functional = functional;
    this.spins = spins;
    this.workspace = workspace;
    variables = functional.variables(spins == 2);
    outputs = new double[1 + variables + variables * (variables + 1) / 2][LENGTH];
  }

  /** With derivatives up to an order. */
  void evaluate(double[][][] fields, int order, int points) {
    density = fields;
    functional.evaluate(order, spins == 2, points, variables(fields, 0.5), outputs, workspace);
    for (double[] row : outputs) {
      Arrays.fill(row, points, LENGTH, 0);
    }
  }

  /** For each unit of volume. */
  double[] energy() {
    return outputs[0];
  }

  /** The derivative of the energy by each field, times weights. */
  double[][][] potential(double[] weights) {
    return weighted(byFields(Arrays.copyOfRange(outputs, 1, 1 + variables)), weights);
  }

  /** The change of the {@link #potential} for a change of the fields. */
  double[][][] response(double[][][] change, double[] weights) {
    double[][] moved = variables(change, 1);
    double[][] slopes = Rows.zeros(variables);
    for (int i = 0; i < variables; i++) {
      for (int j = 0; j < variables; j++) {
        int high = Math.max(i, j);
        Rows.addProduct(
            slopes[i],
            1,
            outputs[1 + variables + high * (high + 1) / 2 + Math.min(i, j)],
            moved[j]);
      }
    }
    double[][][] response = byFields(slopes);
    addThroughSigma(response, Arrays.copyOfRange(outputs, 1, 1 + variables), change);
    return weighted(response, weights);
  }

  /** The change of the variables for a change of the fields; with half of sigma's, their values. */
  private double[][] variables(double[][][] fields, double sigmaFactor) {
    double[][] rows = new double[variables][];
    for (int spin = 0; spin < spins; spin++) {
      rows[spin] = fields[spin][0];
      if (fields[spin].length > TAU) {
        rows[variables - spins + spin] = fields[spin][TAU];
      }
    }
    for (int sigma = 0; sigma < sigmas(); sigma++) {
      rows[spins + sigma] = new double[LENGTH];
      int first = sigma / 2;
      int second = (sigma + 1) / 2;
      for (int k = 1; k < TAU; k++) {
        Rows.addProduct(rows[spins + sigma], sigmaFactor, density[first][k], fields[second][k]);
        Rows.addProduct(rows[spins + sigma], sigmaFactor, density[second][k], fields[first][k]);
      }
    }
    return rows;
  }

  /** Derivatives by the fields, from those by the variables. */
  private double[][][] byFields(double[][] slopes) {
    double[][][] fields = new double[spins][][];
    for (int spin = 0; spin < spins; spin++) {
      fields[spin] = Rows.zeros(density[0].length);
      Vectors.addScaled(fields[spin][0], 1, slopes[spin]);
      if (fields[spin].length > TAU) {
        Vectors.addScaled(fields[spin][TAU], 1, slopes[variables - spins + spin]);
      }
    }
    addThroughSigma(fields, slopes, density);
    return fields;
  }

  private void addThroughSigma(double[][][] sums, double[][] slopes, double[][][] gradients) {
    for (int sigma = 0; sigma < sigmas(); sigma++) {
      int first = sigma / 2;
      int second = (sigma + 1) / 2;
      for (int k = 1; k < TAU; k++) {
        Rows.addProduct(sums[first][k], 1, slopes[spins + sigma], gradients[second][k]);
        Rows.addProduct(sums[second][k], 1, slopes[spins + sigma], gradients[first][k]);
      }
    }
  }

  /** Those of alpha with alpha, alpha with beta, and beta with beta; or one; or none. */
  private int sigmas() {
    return variables == spins ? 0 : 2 * spins - 1;
  }

  private static double[][][] weighted(double[][][] fields, double[] weights) {
    for (double[][] field : fields) {
      for (double[] row : field) {
        Rows.setProduct(row, 1, row, weights);
      }
    }
    return fields;
  }
}
