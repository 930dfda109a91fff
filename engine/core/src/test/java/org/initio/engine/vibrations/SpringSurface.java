package org.initio.engine.vibrations;

import org.initio.engine.molecule.Molecule;
import org.initio.engine.molecule.Vector3;
import org.initio.engine.surface.EnergySurface;
import org.initio.engine.surface.SecondDerivatives;
import org.initio.engine.surface.SurfacePoint;

/** Springs between all pairs of atoms and a fixed charge on each, with exact second derivatives. */
final class SpringSurface implements EnergySurface {
  private final Molecule rest;
  private final double restLengthFactor;
  int gradients;

  /** With a factor other than 1 the springs are strained at the given geometry. */
  SpringSurface(Molecule rest, double restLengthFactor) {
    this.rest = rest;
    this.restLengthFactor = restLengthFactor;
  }

  private double stiffness(int a, int b) {
    return 2 / Math.pow(rest.position(a).distance(rest.position(b)), 2);
  }

  private double restLength(int a, int b) {
    return restLengthFactor * rest.position(a).distance(rest.position(b));
  }

  private double charge(int atom) {
    double mean = (rest.electrons() + rest.charge()) / (double) rest.size();
    return 0.05 * (mean - rest.element(atom).atomicNumber()) + rest.charge() / (double) rest.size();
  }

  @Override
  public double energy(Molecule molecule) {
    return gradient(molecule).energy();
  }

  @Override
  public SurfacePoint gradient(Molecule molecule) {
    gradients++;
    double energy = 0;
    double[] gradient = new double[3 * molecule.size()];
    Vector3 dipole = Vector3.ZERO;
    for (int a = 0; a < molecule.size(); a++) {
      dipole = dipole.plus(molecule.position(a).minus(molecule.centreOfMass()).times(charge(a)));
      for (int b = 0; b < molecule.size(); b++) {
        if (a != b) {
          Vector3 bond = molecule.position(a).minus(molecule.position(b));
          double stretch = bond.length() - restLength(a, b);
          energy += stiffness(a, b) * stretch * stretch / 4;
          for (int i = 0; i < 3; i++) {
            gradient[3 * a + i] += stiffness(a, b) * stretch * bond.normalised().get(i);
          }
        }
      }
    }
    return new SurfacePoint(molecule, energy, gradient, dipole);
  }

  SecondDerivatives exact() {
    int size = 3 * rest.size();
    double[][] hessian = new double[size][size];
    double[][] dipole = new double[size][3];
    for (int p = 0; p < size; p++) {
      int a = p / 3;
      dipole[p][p % 3] = charge(a);
      for (int q = 0; q < size; q++) {
        if (q / 3 != a) {
          Vector3 unit = rest.position(a).minus(rest.position(q / 3)).normalised();
          double along = unit.get(p % 3) * unit.get(q % 3);
          double across = (p % 3 == q % 3 ? 1 : 0) - along;
          hessian[p][q] = -stiffness(a, q / 3) * (along + (1 - restLengthFactor) * across);
          hessian[p][3 * a + q % 3] -= hessian[p][q];
        }
      }
    }
    return new SecondDerivatives(hessian, dipole);
  }
}
