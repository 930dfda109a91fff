package org.initio.engine.optimise;

import java.util.function.ToDoubleFunction;
import org.initio.engine.molecule.Molecule;
import org.initio.engine.molecule.Vector3;
import org.initio.engine.surface.EnergySurface;
import org.initio.engine.surface.SurfacePoint;

/** A surface given by a formula, whose minima are known exactly. It counts its gradients. */
final class ModelSurface implements EnergySurface {
  private final ToDoubleFunction<Molecule> formula;
  int gradients;

  ModelSurface(ToDoubleFunction<Molecule> formula) {
    this.formula = formula;
  }

  /** Morse bonds from the first atom to all others, and a well in the cosine of each angle. */
  static ModelSurface star(double angstrom, double degrees, double bendStiffness) {
    return new ModelSurface(
        molecule -> {
          double energy = 0;
          for (int a = 1; a < molecule.size(); a++) {
            double stretch = 1 - Math.exp(-1.8 * (Geometries.distance(molecule, 0, a) - angstrom));
            energy += 0.15 * stretch * stretch;
            for (int c = 1; c < a; c++) {
              double bend = cosine(Geometries.angle(molecule, a, 0, c)) - cosine(degrees);
              energy += bendStiffness * (degrees == 180 ? bend : bend * bend / 2);
            }
          }
          return energy;
        });
  }

  /** Wells of depth 0.001 at 3.8 angstrom. */
  static ModelSurface lennardJones() {
    return new ModelSurface(
        molecule -> {
          double energy = 0;
          for (int a = 0; a < molecule.size(); a++) {
            for (int b = 0; b < a; b++) {
              double sixth = Math.pow(3.8 / Geometries.distance(molecule, a, b), 6);
              energy += 0.001 * sixth * (sixth - 2);
            }
          }
          return energy;
        });
  }

  @Override
  public double energy(Molecule molecule) {
    return formula.applyAsDouble(molecule);
  }

  @Override
  public SurfacePoint gradient(Molecule molecule) {
    gradients++;
    double[] x = molecule.coordinates();
    double[] gradient = new double[x.length];
    for (int i = 0; i < x.length; i++) {
      for (int sign = -1; sign <= 1; sign += 2) {
        double[] moved = x.clone();
        moved[i] += sign * 1e-5;
        gradient[i] += sign * energy(molecule.withCoordinates(moved)) / 2e-5;
      }
    }
    return new SurfacePoint(molecule, energy(molecule), gradient, Vector3.ZERO);
  }

  private static double cosine(double degrees) {
    return Math.cos(Math.toRadians(degrees));
  }
}
