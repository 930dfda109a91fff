package org.initio.engine.context;

import java.util.List;

/** An event of a running calculation, delivered on the thread that asked for the calculation. */
public interface Progress {
  /** A named phase, such as "Frequencies", has done this many of its parts; total 0 is unknown. */
  record Phase(String name, int done, int total) implements Progress {}

  /** One cycle of the self-consistent field; the error is the largest orbital gradient. */
  record ScfCycle(int cycle, double energy, double error) implements Progress {}

  /** One gradient of an optimisation, at coordinates ordered x, y, z for each atom, in bohr. */
  record GeometryStep(int step, List<Double> coordinates, double energy, double largestForce)
      implements Progress {
    public GeometryStep {
      coordinates = List.copyOf(coordinates);
    }
  }
}
