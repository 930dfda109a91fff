package org.initio.engine.properties;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.initio.engine.context.BadInputException;
import org.initio.engine.linear.Matrix;
import org.initio.engine.molecule.Element;
import org.initio.engine.molecule.Molecule;
import org.initio.engine.molecule.Units;
import org.initio.engine.molecule.Vector3;

/**
 * Atomic charges fitted to the potential on four layers around the molecule (Singh and Kollman
 * 1984; Besler, Merz and Kollman 1990). The points are dense, and fade out where spheres meet
 * instead of being cut off, so that the charges hardly depend on how the molecule is turned.
 */
final class FittedCharges {
  private static final List<Double> LAYERS = List.of(1.4, 1.6, 1.8, 2.0);
  private static final int POINTS_PER_SPHERE = 800;
  private static final double GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

  /** In bohr: a point fades out from this far outside another sphere to this far inside it. */
  private static final double FADE = 0.5;

  /** In angstrom: a van der Waals radius less the covalent one (Pauling's rule). */
  private static final double BEYOND_COVALENT = 0.8;

  private record Sample(Vector3 point, double area) {}

  private FittedCharges() {}

  static List<Double> of(Molecule molecule, UnaryOperator<double[]> potentialAt) {
    List<Sample> samples = samples(molecule);
    double[] points = new double[3 * samples.size()];
    Arrays.setAll(points, i -> samples.get(i / 3).point.get(i % 3));
    double[] potential = potentialAt.apply(points);
    // The normal equations, bordered by the constraint on the total charge.
    int atoms = molecule.size();
    Matrix normal = Matrix.zeros(atoms + 1, atoms + 1);
    DMatrixRMaj right = new DMatrixRMaj(atoms + 1, 1);
    double[] inverse = new double[atoms];
    for (int i = 0; i < potential.length; i++) {
      Sample sample = samples.get(i);
      Arrays.setAll(inverse, atom -> 1 / sample.point.distance(molecule.position(atom)));
      for (int a = 0; a < atoms; a++) {
        right.data[a] += sample.area * inverse[a] * potential[i];
        for (int b = 0; b < atoms; b++) {
          normal.add(a, b, sample.area * inverse[a] * inverse[b]);
        }
      }
    }
    for (int a = 0; a < atoms; a++) {
      normal.set(a, atoms, 1);
      normal.set(atoms, a, 1);
    }
    right.data[atoms] = molecule.charge();
    DMatrixRMaj charges = new DMatrixRMaj(atoms + 1, 1);
    if (!CommonOps_DDRM.solve(normal.asEjml(), right, charges)) {
      throw new BadInputException(
          "The potential does not determine these atoms' charges. Use Loewdin charges instead.");
    }
    return Arrays.stream(charges.data, 0, atoms).boxed().toList();
  }

  private static List<Sample> samples(Molecule molecule) {
    List<Sample> samples = new ArrayList<>();
    for (double layer : LAYERS) {
      double[] radii = new double[molecule.size()];
      Arrays.setAll(radii, atom -> layer * radius(molecule.element(atom)));
      for (int atom = 0; atom < radii.length; atom++) {
        for (int k = 0; k < POINTS_PER_SPHERE; k++) {
          Vector3 point = molecule.position(atom).plus(direction(k).times(radii[atom]));
          double area = radii[atom] * radii[atom] / POINTS_PER_SPHERE;
          for (int other = 0; other < radii.length && area > 0; other++) {
            area *=
                other == atom
                    ? 1
                    : exposure(point.distance(molecule.position(other)) - radii[other]);
          }
          if (area > 0) {
            samples.add(new Sample(point, area));
          }
        }
      }
    }
    return samples;
  }

  /** A Fibonacci lattice on the unit sphere. */
  private static Vector3 direction(int k) {
    double z = 1 - (2 * k + 1.0) / POINTS_PER_SPHERE;
    double ring = Math.sqrt(1 - z * z);
    return new Vector3(ring * Math.cos(GOLDEN_ANGLE * k), ring * Math.sin(GOLDEN_ANGLE * k), z);
  }

  private static double exposure(double height) {
    double x = Math.max(0, Math.min(1, 0.5 + 0.5 * height / FADE));
    return x * x * x * (10 + x * (6 * x - 15));
  }

  /** In bohr. */
  private static double radius(Element element) {
    double angstrom =
        switch (element) {
          case H -> 1.2;
          case C, N -> 1.5;
          case O -> 1.4;
          case F -> 1.35;
          case P -> 1.8;
          case S -> 1.75;
          case CL -> 1.7;
          default -> element.covalentRadius() * Units.ANGSTROM_PER_BOHR + BEYOND_COVALENT;
        };
    return angstrom / Units.ANGSTROM_PER_BOHR;
  }
}
