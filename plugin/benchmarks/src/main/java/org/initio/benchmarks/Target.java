package org.initio.benchmarks;

import static org.initio.engine.request.Task.ENERGY;
import static org.initio.engine.request.Task.FREQUENCIES;
import static org.initio.engine.request.Task.GRADIENT;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.initio.engine.request.Task;

/**
 * A row of the main table. The molecule is the stem of an XYZ file's name.
 *
 * @param whole how many times faster than the faster peer the whole process must be
 * @param warm the same for a job in a JVM that has done it before
 */
record Target(String molecule, Task task, Method method, String basis, double whole, double warm) {
  static final String TRIPLE_ZETA = "def2-TZVP";
  static final String DOUBLE_ZETA = "def2-SVP";
  static final Target SMALL = new Target("caffeine", GRADIENT, Method.HF, "3-21G", 2, 3);
  static final Target THREADED = new Target("caffeine", GRADIENT, Method.HF, "6-31G*", 2, 3);
  static final Target LARGE = new Target("cholesterol", GRADIENT, Method.HF, "3-21G", 2, 3);

  /** A new job is a new line here. */
  static final List<Target> ALL =
      List.of(
          new Target("caffeine", GRADIENT, Method.PBE, DOUBLE_ZETA, 2, 4),
          new Target("diphenyl-diselenide", GRADIENT, Method.PBE, DOUBLE_ZETA, 2, 4),
          new Target("caffeine", GRADIENT, Method.B3LYP_D3BJ, DOUBLE_ZETA, 3, 5),
          new Target("diphenyl-diselenide", GRADIENT, Method.B3LYP_D3BJ, DOUBLE_ZETA, 3, 5),
          new Target("molybdenum-hexacarbonyl", GRADIENT, Method.B3LYP_D3BJ, DOUBLE_ZETA, 3, 5),
          new Target("caffeine", GRADIENT, Method.B3LYP, TRIPLE_ZETA, 6, 7),
          new Target("caffeine", GRADIENT, Method.WB97X_D, TRIPLE_ZETA, 6, 7),
          new Target("thiophenol", FREQUENCIES, Method.B3LYP, DOUBLE_ZETA, 6, 8),
          new Target("caffeine", ENERGY, Method.FITTED_MP2, TRIPLE_ZETA, 3, 4),
          new Target("bromogermane", FREQUENCIES, Method.HF, "3-21G", 2, 3),
          new Target("thiophenol", FREQUENCIES, Method.HF, "3-21G", 2, 3),
          new Target("molybdenum-hexacarbonyl", GRADIENT, Method.HF, "3-21G", 2, 3),
          SMALL,
          new Target("diphenyl-diselenide", GRADIENT, Method.HF, "3-21G", 2, 3),
          THREADED,
          LARGE,
          new Target("caffeine", ENERGY, Method.MP2, "6-31G*", 2, 3),
          new Target("barium-hydride", ENERGY, Method.CISD, "Kaupp-6s6p5d", 1, 3));

  Job job(Function<String, Path> files) {
    return new Job(files.apply(molecule + ".xyz"), task, method, basis);
  }
}
