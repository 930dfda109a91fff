package org.initio.engine.grid;

import org.initio.engine.molecule.Element;
import org.initio.engine.theory.Functional;
import org.initio.engine.theory.Grid;

/**
 * How many points a quality takes for a functional. docs/grids.md has the errors of each.
 *
 * @param valence spheres of the valence term of the {@link RadialRule}, in period 2
 * @param core spheres of its core term, in period 2
 * @param lightDegree the highest angular degree for H and He
 * @param degree the same for periods 2 and 3; later ones take the next rule
 * @param innerRadius in bohr: where an atom of period 2 reaches that degree
 */
public record GridSize(int valence, int core, int lightDegree, int degree, double innerRadius) {
  /** How sharply the energy density of a functional varies. */
  private enum Roughness {
    SMOOTH,
    /** Sharply between the shells of an atom. */
    RADIAL,
    /** Also in the bonds, as the long fitted power series oscillate. */
    ROUGH
  }

  /** Far too few points for an answer, but enough to follow a change of the density. */
  public static GridSize sketch(Functional functional) {
    return switch (roughness(functional)) {
      case SMOOTH -> new GridSize(20, 6, 11, 17, 1.7);
      case RADIAL -> new GridSize(24, 14, 15, 17, 1.4);
      case ROUGH -> new GridSize(32, 16, 17, 23, 1.4);
    };
  }

  /** About the error of the {@link #sketch} in a change of the potential, as a share of it. */
  public static double sketchError(Functional functional) {
    return switch (roughness(functional)) {
      case SMOOTH -> 0.01;
      case RADIAL -> 0.02;
      case ROUGH -> 0.1;
    };
  }

  public static GridSize of(Grid quality, Functional functional) {
    return switch (quality) {
      case COARSE ->
          switch (roughness(functional)) {
            case SMOOTH -> new GridSize(32, 8, 17, 23, 1.7);
            case RADIAL -> new GridSize(32, 20, 17, 23, 1.6);
            case ROUGH -> new GridSize(36, 20, 23, 29, 1.1);
          };
      case DEFAULT ->
          switch (roughness(functional)) {
            case SMOOTH -> new GridSize(40, 10, 29, 41, 2.1);
            case RADIAL -> new GridSize(48, 34, 29, 41, 1.9);
            case ROUGH -> new GridSize(64, 36, 35, 59, 1.4);
          };
      case FINE ->
          switch (roughness(functional)) {
            case SMOOTH -> new GridSize(55, 20, 35, 47, 1.6);
            case RADIAL -> new GridSize(60, 55, 35, 47, 1.5);
            case ROUGH -> new GridSize(80, 65, 47, 65, 1.2);
          };
      case REFERENCE ->
          switch (roughness(functional)) {
            case SMOOTH -> new GridSize(85, 40, 47, 59, 1.2);
            case RADIAL -> new GridSize(95, 110, 47, 59, 1.2);
            case ROUGH -> new GridSize(120, 120, 59, 71, 1);
          };
    };
  }

  /** Roughly, in an organic molecule. */
  public double pointsPerAtom() {
    return 0.075 * (valence + 0.5 * core) * (degree + 1) * (degree + 1);
  }

  private static Roughness roughness(Functional functional) {
    return switch (functional) {
      case SVWN5, PBE, BP86, BLYP, B3LYP, B3LYP5, PBE0, CAM_B3LYP -> Roughness.SMOOTH;
      case TPSS, TPSSH, R2SCAN -> Roughness.RADIAL;
      case M06_2X, WB97X_D, MN15 -> Roughness.ROUGH;
    };
  }

  RadialRule radialRule(Element element) {
    int period = element.period();
    double range = hasDiffuseValenceShell(element) ? 7 : 5;
    return period == 1
        ? new RadialRule(valence * 4 / 5, range, core / 3)
        : new RadialRule(valence * (6 + period) / 8, range, core * period / 2);
  }

  int degree(Element element) {
    return switch (element.period()) {
      case 1 -> lightDegree;
      case 2, 3 -> degree;
      default -> degree + 6;
    };
  }

  /** Groups 1 and 2, as in Mura and Knowles 1996. */
  private static boolean hasDiffuseValenceShell(Element element) {
    return switch (element.atomicNumber()) {
      case 3, 4, 11, 12, 19, 20, 37, 38, 55, 56 -> true;
      default -> false;
    };
  }
}
