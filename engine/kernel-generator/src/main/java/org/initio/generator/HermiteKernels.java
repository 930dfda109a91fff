package org.initio.generator;

import static org.initio.generator.Code.blocks;
import static org.initio.generator.Layout.DECAY;
import static org.initio.generator.Layout.INVERSE_SQUARE;
import static org.initio.generator.Layout.LANES;
import static org.initio.generator.Layout.NEARNESS;
import static org.initio.generator.Layout.SLOT;
import static org.initio.generator.Layout.TOP_ORDER;
import static org.initio.generator.Layout.UNROLLED_ORDER;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The Hermite R tensor of McMurchie and Davidson 1978. From the slot of each primitive quartet they
 * fill a tensor that holds R(t, u, v) at block (t e + u) e + v, for an edge e, so that adding two
 * Hermite indices is adding their offsets.
 */
final class HermiteKernels {
  private static final String PARAMETERS =
      "double[] w, int slots, int count, double scale, double decayStep, int tensors, int tensorSize";

  private HermiteKernels() {}

  static List<Kernel> all() {
    List<Kernel> kernels = new ArrayList<>();
    for (int i = 0; i <= UNROLLED_ORDER; i++) {
      int order = i;
      kernels.add(
          new Kernel(
              "hermite" + order,
              "Turns slots into tensors of order " + order + ".",
              PARAMETERS,
              code -> unrolled(code, order)));
    }
    kernels.add(
        new Kernel(
            "auxiliaries",
            "Writes the auxiliary R(0, 0, 0) of every order, and then P - Q, backwards from each tensor's origin.",
            PARAMETERS + ", int order",
            HermiteKernels::auxiliaries));
    kernels.add(
        new Kernel(
            "recursion",
            "Runs steps (target, axis, source, lower source) of the recursion in each tensor.",
            "double[] w, int tensors, int tensorSize, int count, int[] steps, double[] factors",
            HermiteKernels::recursion));
    return kernels;
  }

  private static void unrolled(Code c, int order) {
    c.loop(
        "n",
        "count",
        () -> {
          String slot = c.index("slots + n * " + SLOT);
          String tensor = c.index("tensors + n * tensorSize");
          Recursion recursion = new Recursion(c, slot, order);

          for (int t = 0; t <= order; t++) {
            for (int u = 0; t + u <= order; u++) {
              for (int v = 0; t + u + v <= order; v++) {
                c.store(
                    blocks(tensor, Layout.tensorBlock(t, u, v)),
                    recursion.value(List.of(t, u, v, 0)));
              }
            }
          }
        });
  }

  /** Writes each auxiliary integral (t, u, v, n) once, when it is first needed. */
  private static final class Recursion {
    private final Code c;
    private final String[] apart = new String[3];
    private final Map<List<Integer>, String> known = new HashMap<>();
    private final Map<Integer, String> integers = new HashMap<>();

    Recursion(Code c, String slot, int order) {
      this.c = c;
      String[] boys = new String[order + 1];
      boys[order] = c.let(c.load(slot + " + " + TOP_ORDER));
      if (order > 0) {
        String nearness = c.let(c.load(slot + " + " + NEARNESS));
        String lessOne = c.let(c.sub(nearness, c.all(1.0)));
        String decay = c.let(c.load(slot + " + " + DECAY));
        String step = order > 1 ? c.let(c.mul(nearness, c.all("decayStep"))) : "";
        for (int n = order; n > 1; n--) {
          boys[n - 1] = c.let(c.mul(c.fma(lessOne, boys[n], decay), c.all(1.0 / (2 * n - 1))));
          decay = c.let(c.mul(decay, step));
        }
        boys[0] = c.let(c.fma(lessOne, boys[1], decay));
        for (int axis = 0; axis < 3; axis++) {
          apart[axis] = c.let(c.load(blocks(slot, axis)));
        }
      }
      String inverse = c.let(c.load(slot + " + " + INVERSE_SQUARE));
      String power = c.let(c.mul(c.sqrt(inverse), c.all("scale")));
      for (int n = 0; n <= order; n++) {
        power = n == 0 ? power : c.let(c.mul(power, inverse));
        known.put(List.of(0, 0, 0, n), c.let(c.mul(boys[n], power)));
      }
    }

    String value(List<Integer> index) {
      String name = known.get(index);
      if (name == null) {
        int axis = cheapestAxis(index);
        int factor = index.get(axis) - 1;
        String source = value(lowered(index, axis, 1));
        if (factor == 0) {
          name = c.let(c.mul(apart[axis], source));
        } else {
          String lower = value(lowered(index, axis, 2));
          name =
              c.let(
                  c.fma(apart[axis], source, factor == 1 ? lower : c.mul(lower, integer(factor))));
        }
        known.put(index, name);
      }
      return name;
    }

    private String integer(int value) {
      return integers.computeIfAbsent(value, n -> c.let(c.all((double) n)));
    }

    private static int cheapestAxis(List<Integer> index) {
      int best = -1;
      for (int axis = 0; axis < 3; axis++) {
        if (index.get(axis) > 0 && (best < 0 || index.get(axis) < index.get(best))) {
          best = axis;
        }
      }
      return best;
    }

    private static List<Integer> lowered(List<Integer> index, int axis, int by) {
      List<Integer> lower = new ArrayList<>(index);
      lower.set(axis, index.get(axis) - by);
      lower.set(3, index.get(3) + 1);
      return lower;
    }
  }

  private static void auxiliaries(Code c) {
    c.loop(
        "n",
        "count",
        () -> {
          String slot = c.index("slots + n * " + SLOT);
          String tensor = c.index("tensors + n * tensorSize");
          String inverse = c.let(c.load(slot + " + " + INVERSE_SQUARE));
          String nearness = c.let(c.load(slot + " + " + NEARNESS));
          String lessOne = c.let(c.sub(nearness, c.all(1.0)));
          String step = c.let(c.mul(nearness, c.all("decayStep")));
          String boys = c.let(c.load(slot + " + " + TOP_ORDER));
          String decay = c.let(c.load(slot + " + " + DECAY));
          c.block(
              "for (int k = order; k >= 0; k--)",
              () -> {
                c.store(tensor + " - k * " + LANES, boys);
                c.line(
                    "%s = %s;",
                    boys, c.mul(c.fma(lessOne, boys, decay), c.all("(1.0 / (2 * k - 1))")));
                c.line("%s = %s;", decay, c.mul(decay, step));
              });
          String power = c.let(c.mul(c.sqrt(inverse), c.all("scale")));
          c.loop(
              "k",
              "order + 1",
              () -> {
                c.store(
                    tensor + " - k * " + LANES, c.mul(c.load(tensor + " - k * " + LANES), power));
                c.line("%s = %s;", power, c.mul(power, inverse));
              });
          for (int axis = 0; axis < 3; axis++) {
            c.store(blocks(tensor + " - order * " + LANES, -1 - axis), c.load(blocks(slot, axis)));
          }
        });
  }

  /** Each step runs over all tensors, which spares its look-ups and the wait for its sources. */
  private static void recursion(Code c) {
    c.loop(
        "k",
        "factors.length",
        () -> {
          String[] places = new String[4];
          Arrays.setAll(places, i -> c.index("tensors + steps[4 * k + " + i + "]"));
          String factor = c.let(c.all("factors[k]"));
          c.line("int end = count * tensorSize;");
          c.loop(
              "at",
              "end",
              "tensorSize",
              () -> {
                String lower = c.mul(c.load(places[3] + " + at"), factor);
                c.store(
                    places[0] + " + at",
                    c.fma(c.load(places[1] + " + at"), c.load(places[2] + " + at"), lower));
              });
        });
  }
}
