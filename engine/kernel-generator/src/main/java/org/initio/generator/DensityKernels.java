package org.initio.generator;

import static org.initio.generator.Code.blocks;
import static org.initio.generator.Layout.LANES;

import java.util.ArrayList;
import java.util.List;

/**
 * The loops that meet integrals (ab|cd) with a density. For each basis function a, the caller has
 * laid out a strip of blocks D(a, c), D(a, d), K(a, c), K(a, d) over the ket pairs in the lanes, so
 * no kernel gathers or scatters. The ket area holds D(c, d) and then J(c, d).
 */
final class DensityKernels {
  private static final String ROWS =
      "double[] w, int[] rows, int count, int[] functions, double[] rowDensity, int strips, int ket, int sizeC, int sizeD";

  private DensityKernels() {}

  static List<Kernel> all() {
    List<Kernel> kernels = new ArrayList<>();
    for (int width : new int[] {1, 3, 4}) {
      String summary = "Adds to J and K the integrals of " + width + " functions d, from firstD on";
      kernels.add(
          new Kernel(
              "digest" + width,
              summary + ".",
              ROWS + ", int firstD, int rowCoulomb, int in, int inStride",
              code -> digest(code, width, false)));
      kernels.add(
          new Kernel(
              "digestStored" + width,
              summary + ", out of the store.",
              ROWS + ", int firstD, int rowCoulomb, float[] store, int[] places",
              code -> digest(code, width, true)));
    }
    kernels.add(
        new Kernel(
            "pairDensity",
            "Adds coulomb D(a, b) D(c, d) + exchange (D(a, c) D(b, d) + D(a, d) D(b, c)) to each row.",
            ROWS + ", double coulomb, double exchange, int out, int outStride",
            DensityKernels::pairDensity));
    kernels.add(
        new Kernel(
            "narrow",
            "Rounds rows of integrals into the store.",
            "double[] w, int in, int inStride, int count, int length, float[] store, int place",
            DensityKernels::narrow));
    return kernels;
  }

  /** Runs a body for each row, with its index and its two strips named row, a and b. */
  private static void eachRow(Code c, Runnable body) {
    c.line("int half = (sizeC + sizeD) * %d;", LANES);
    c.loop(
        "n",
        "count",
        () -> {
          c.line("int row = rows[n];");
          c.line("int a = strips + functions[2 * row] * 2 * half;");
          c.line("int b = strips + functions[2 * row + 1] * 2 * half;");
          body.run();
        });
  }

  private static void digest(Code c, int width, boolean stored) {
    c.line("int d = (sizeC + firstD) * %d;", LANES);
    c.line("int ketSize = sizeC * sizeD * %d;", LANES);
    String zero = c.let(c.zero());
    eachRow(
        c,
        () -> {
          String source = c.index(stored ? "places[n]" : "in + n * inStride");
          String dab = c.let(c.all("rowDensity[row]"));
          String jab = c.let(zero);
          String[] kad = new String[width];
          String[] kbd = new String[width];
          for (int i = 0; i < width; i++) {
            kad[i] = c.let(zero);
            kbd[i] = c.let(zero);
          }
          c.loop(
              "c",
              "sizeC",
              () -> {
                String cd = c.index("(c * sizeD + firstD) * " + LANES);
                String ac = c.index("a + c * " + LANES);
                String bc = c.index("b + c * " + LANES);
                String dac = c.let(c.load(ac));
                String dbc = c.let(c.load(bc));
                String kac = c.let(zero);
                String kbc = c.let(zero);
                for (int i = 0; i < width; i++) {
                  String at = blocks(source + " + " + cd, i);
                  String integral = c.let(stored ? c.loadFloats("store", at) : c.load(at));
                  String jcd = blocks("ket + ketSize + " + cd, i);
                  c.accumulate(jab, integral, c.load(blocks("ket + " + cd, i)));
                  c.store(jcd, c.fma(integral, dab, c.load(jcd)));
                  c.accumulate(kac, integral, c.load(blocks("b + d", i)));
                  c.accumulate(kbc, integral, c.load(blocks("a + d", i)));
                  c.accumulate(kad[i], integral, dbc);
                  c.accumulate(kbd[i], integral, dac);
                }
                c.addTo(ac + " + half", kac);
                c.addTo(bc + " + half", kbc);
              });
          c.addTo("rowCoulomb + row * " + LANES, jab);
          for (int i = 0; i < width; i++) {
            c.addTo(blocks("a + half + d", i), kad[i]);
            c.addTo(blocks("b + half + d", i), kbd[i]);
          }
        });
  }

  private static void pairDensity(Code c) {
    String exchange = c.let(c.all("exchange"));
    eachRow(
        c,
        () -> {
          String dab = c.let(c.all("(coulomb * rowDensity[row])"));
          c.loop(
              "c",
              "sizeC",
              () -> {
                String dac = c.let(c.mul(c.load("a + c * " + LANES), exchange));
                String dbc = c.let(c.mul(c.load("b + c * " + LANES), exchange));
                c.loop(
                    "d",
                    "sizeD",
                    () -> {
                      String cd = c.index("(c * sizeD + d) * " + LANES);
                      String strip = c.index("(sizeC + d) * " + LANES);
                      String target = c.index("out + n * outStride + " + cd);
                      String sum = c.let(c.fma(dab, c.load("ket + " + cd), c.load(target)));
                      c.accumulate(sum, dac, c.load("b + " + strip));
                      c.accumulate(sum, dbc, c.load("a + " + strip));
                      c.store(target, sum);
                    });
              });
        });
  }

  private static void narrow(Code c) {
    c.loop(
        "n",
        "count",
        () ->
            c.block(
                "for (int k = 0; k < length; k += " + LANES + ")",
                () ->
                    c.storeFloats(
                        "store", "place + n * length + k", c.load("in + n * inStride + k"))));
  }
}
