package org.initio.engine.scf;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.initio.engine.linear.Matrix;
import org.junit.jupiter.api.Test;

/** On a linear model of the SCF, in which a few modes overshoot as moving charges do. */
class DiisTest {
  private static final int SIZE = 200;

  @Test
  void theStepsOfEarlierGeometriesSpareCyclesAndLeaveTheSolutionAsItIs() {
    Diis latest = new Diis(30);
    int inherited = 0;
    for (int geometry = 0; geometry < 4; geometry++) {
      Diis next = new Diis(30);
      next.inherit(latest);
      inherited = cycles(next, geometry);
      latest = next;
    }

    assertThat(inherited).isLessThan(cycles(new Diis(30), 3) - 2);
  }

  /** Each element x becomes its solution plus a slope times its distance from that. */
  private static int cycles(Diis diis, int geometry) {
    Matrix solution = new Matrix(1, SIZE, new Random(geometry).doubles(SIZE, -1, 1).toArray());
    Matrix input = Matrix.zeros(1, SIZE);
    for (int cycle = 1; cycle < 60; cycle++) {
      Matrix distance = input.minus(solution);
      if (distance.largestMagnitude() < 1e-6) {
        return cycle;
      }
      Matrix output = solution.copy();
      double[] x = output.data();
      Arrays.setAll(x, i -> x[i] + slope(i) * (1 + 0.01 * geometry) * distance.get(0, i));
      input = diis.extrapolate(List.of(output), List.of(output.minus(input))).get(0);
    }
    throw new AssertionError("No convergence");
  }

  private static double slope(int mode) {
    return mode < 8 ? -0.5 - 0.4 * mode : 0.1 * Math.sin(mode);
  }
}
