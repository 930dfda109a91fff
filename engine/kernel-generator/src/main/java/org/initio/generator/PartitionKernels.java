package org.initio.generator;

import java.util.List;

/**
 * The step s(z) between two atoms that shares the points of a grid among them (Becke 1988), with z
 * = (r_A - r_B) steepness + shift. Each atom has three consecutive rows of the given length: its
 * distance r from the points, its cell function or that function's coefficient, and a sum.
 */
final class PartitionKernels {
  /** Of (1 - t)^j in s / t^8, where t = (1 - z) / 2: binomial(7 + j, j). */
  private static final double[] COFACTOR = {1, 8, 36, 120, 330, 792, 1716, 3432};

  /** The shares of the two atoms, and (1 - z^2) / 4 within the step. */
  private record Step(String difference, String first, String second, String bell) {}

  private PartitionKernels() {}

  static List<Kernel> all() {
    String pair = "double[] w, int length, int a, int b, double steepness, double shift";
    return List.of(
        new Kernel(
            "cellStep",
            "Multiplies the cell functions of two atoms by s and by 1 - s.",
            pair,
            Kernel.Extent.OWN,
            c -> GridKernels.overLanes(c, "length", 1, () -> multiplyCells(c))),
        new Kernel(
            "cellSlope",
            "With q the derivative by z of c_A ln s + c_B ln(1 - s), adds q steepness to the sum of A,"
                + " takes it from that of B, and sets a row to q (r_A - r_B).",
            pair + ", int out",
            Kernel.Extent.OWN,
            c -> GridKernels.overLanes(c, "length", 1, () -> addSlopes(c))));
  }

  private static void multiplyCells(Code c) {
    Step step = step(c);
    c.store("a + length", c.mul(c.load("a + length"), step.first));
    c.store("b + length", c.mul(c.load("b + length"), step.second));
  }

  private static void addSlopes(Code c) {
    Step step = step(c);
    String square = c.let(c.mul(step.bell, step.bell));
    String cube = c.let(c.mul(square, step.bell));
    String slope = c.let(c.mul(c.mul(c.mul(square, square), cube), c.all(-25740.0)));
    String top =
        c.let(
            c.sub(
                c.mul(c.load("a + length"), step.second), c.mul(c.load("b + length"), step.first)));
    // Outside the step the slope is 0, and so would the divisor be.
    String bottom = c.let(c.fma(step.first, step.second, c.all(1e-200)));
    String q = c.let(c.div(c.mul(slope, top), bottom));
    c.store("out", c.mul(q, step.difference));
    String pull = c.let(c.mul(q, c.all("steepness")));
    c.addTo("a + 2 * length", pull);
    c.store("b + 2 * length", c.sub(c.load("b + 2 * length"), pull));
  }

  /** The smaller share is worked out first, so that it keeps its relative precision. */
  private static Step step(Code c) {
    String difference = c.let(c.sub(c.load("a"), c.load("b")));
    String z = c.let(c.fma(difference, c.all("steepness"), c.all("shift")));
    String inside = c.let(c.fma(c.function("abs", z), c.all(-0.25), c.all(0.25)));
    String t = c.let(c.add(inside, c.function("abs", inside)));
    String u = c.let(c.sub(c.all(1.0), t));
    String cofactor = c.let(c.all(COFACTOR[COFACTOR.length - 1]));
    for (int j = COFACTOR.length - 2; j >= 0; j--) {
      cofactor = c.let(c.fma(cofactor, u, c.all(COFACTOR[j])));
    }
    String power = t;
    for (int i = 0; i < 3; i++) {
      power = c.let(c.mul(power, power));
    }
    String small = c.let(c.mul(power, cofactor));
    String large = c.let(c.sub(c.all(1.0), small));
    String nearFirst = c.isLess(z, c.zero());
    return new Step(
        difference,
        c.let(c.select(nearFirst, large, small)),
        c.let(c.select(nearFirst, small, large)),
        c.let(c.mul(t, u)));
  }
}
