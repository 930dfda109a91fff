package org.initio.engine.optimise;

import java.util.List;
import org.initio.engine.molecule.Molecule;

/** What the optimiser needs of a point group. So far every molecule is treated as C1. */
final class Symmetry {
  private Symmetry() {}

  static Symmetry none() {
    return new Symmetry();
  }

  static Symmetry of(Molecule molecule) {
    return none();
  }

  String name() {
    return "C1";
  }

  boolean isTrivial() {
    return true;
  }

  boolean exceeds(Symmetry other) {
    return other.isTrivial() && !isTrivial();
  }

  Molecule symmetrise(Molecule molecule) {
    return molecule;
  }

  double[] project(double[] vectors) {
    return vectors;
  }

  List<double[]> images(double[] vectors) {
    return List.of(vectors);
  }
}
