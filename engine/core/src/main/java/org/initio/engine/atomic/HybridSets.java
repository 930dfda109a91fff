package org.initio.engine.atomic;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The hybrids of Maclagan 1968, chapter 3, with the bonds first. */
final class HybridSets {
  private static final double HALF = Math.sqrt(0.5);
  private static final double THIRD = Math.sqrt(1.0 / 3);

  /** The orbitals that the coefficients below belong to. */
  private static final List<Orbital> COLUMNS =
      Stream.of("3s", "3px", "3py", "3pz", "3dz2", "3dx2-y2", "4s").map(Orbital::named).toList();

  private HybridSets() {}

  static List<Hybrid> tetrahedral() {
    return List.of(
        bond(0.5, 0.5, 0.5, 0.5),
        bond(0.5, 0.5, -0.5, -0.5),
        bond(0.5, -0.5, 0.5, -0.5),
        bond(0.5, -0.5, -0.5, 0.5));
  }

  static List<Hybrid> octahedral() {
    double s = HALF * THIRD;
    List<Hybrid> hybrids = new ArrayList<>();
    for (double p : List.of(HALF, -HALF)) {
      hybrids.add(bond(s, 0, 0, p, THIRD, 0));
      hybrids.add(bond(s, p, 0, 0, -THIRD / 2, 0.5));
      hybrids.add(bond(s, 0, p, 0, -THIRD / 2, -0.5));
    }
    return hybrids;
  }

  /** The apex, and then the flat base. */
  static List<Hybrid> squarePyramid() {
    return List.of(
        bond(0, 0, 0, -1),
        bond(0.5, HALF, 0, 0, 0, 0.5),
        bond(0.5, -HALF, 0, 0, 0, 0.5),
        bond(0.5, 0, HALF, 0, 0, -0.5),
        bond(0.5, 0, -HALF, 0, 0, -0.5));
  }

  /** Two axial bonds, then three equatorial. The fifth orbital is dz2 or, in that phase, -4s. */
  static List<Hybrid> bipyramid(Map<Parameter, Double> angles, boolean with4s) {
    double sin = Math.sin(Math.PI * Parameter.MIX_ALPHA.in(angles));
    double cos = Math.cos(Math.PI * Parameter.MIX_ALPHA.in(angles));
    double d = with4s ? 0 : 1;
    double s4 = with4s ? -1 : 0;
    List<Hybrid> hybrids = new ArrayList<>();
    for (double p : List.of(HALF, -HALF)) {
      hybrids.add(bond(cos * HALF, 0, 0, p, d * sin * HALF, 0, s4 * sin * HALF));
    }
    for (int i = 0; i < 3; i++) {
      double x = THIRD / HALF * Math.cos(2 * Math.PI * i / 3);
      double y = THIRD / HALF * Math.sin(2 * Math.PI * i / 3);
      hybrids.add(bond(sin * THIRD, x, y, 0, -d * cos * THIRD, 0, -s4 * cos * THIRD));
    }
    return hybrids;
  }

  /** Two axial bonds, the equatorial one, and two lone pairs. */
  static List<Hybrid> tShape(Map<Parameter, Double> angles) {
    double sin = Math.sin(Math.PI * Parameter.MIX_ALPHA.in(angles));
    double cos = Math.cos(Math.PI * Parameter.MIX_ALPHA.in(angles));
    double z2 = Math.sin(Math.PI * Parameter.MIX_BETA.in(angles));
    double x2 = Math.cos(Math.PI * Parameter.MIX_BETA.in(angles));
    double c = 1 / Math.tan(Math.PI * Parameter.THETA.in(angles) / 2);
    double t = Math.sqrt(1 + 1e-15 - c * c);
    List<Hybrid> hybrids = new ArrayList<>();
    for (double p : List.of(HALF, -HALF)) {
      hybrids.add(bond(cos * HALF, 0, p, 0, -sin * z2 * HALF, -sin * x2 * HALF));
    }
    hybrids.add(bond(c * sin, 0, 0, t, c * cos * z2, c * cos * x2));
    for (double p : List.of(HALF, -HALF)) {
      double u = t * HALF;
      hybrids.add(hybrid(2, u * sin, p, 0, -c * HALF, u * cos * z2, u * cos * x2));
    }
    return hybrids;
  }

  static List<Hybrid> tShapeWith4s() {
    return List.of(
        bond(0, 0, HALF, 0, 0, 0, HALF),
        bond(0, 0, -HALF, 0, 0, 0, HALF),
        bond(0, 0, 0, 1),
        hybrid(2, HALF, HALF),
        hybrid(2, HALF, -HALF));
  }

  private static Hybrid bond(double... coefficients) {
    return hybrid(1, coefficients);
  }

  private static Hybrid hybrid(int electrons, double... coefficients) {
    Map<Orbital, Double> parts = new LinkedHashMap<>();
    for (int i = 0; i < coefficients.length; i++) {
      if (coefficients[i] != 0) {
        parts.put(COLUMNS.get(i), coefficients[i]);
      }
    }
    return new Hybrid(parts, electrons);
  }
}
