package org.initio.engine.correlation;

import java.util.ArrayList;
import java.util.List;
import org.initio.engine.derivatives.CoupledPerturbed;
import org.initio.engine.derivatives.ScfGradient;
import org.initio.engine.linear.Matrix;
import org.initio.engine.linear.Products;
import org.initio.engine.linear.Vectors;
import org.initio.engine.scf.Determinant;
import org.initio.engine.scf.OrbitalHessian;
import org.initio.engine.scf.Orbitals;

/**
 * The MP2 correction P to the density of each spin, with the response of the orbitals (Handy and
 * Schaefer 1984). Turning orbital p towards q changes the correlation energy by twice
 *
 * <pre>F(p, q) = L(p, q) + P(p, q) e(q) + V(p, q) [if p is occupied],</pre>
 *
 * where L comes from the amplitudes and V is the field of P. The blocks of P between frozen and
 * active, and between occupied and virtual orbitals, are those that make F symmetric.
 */
final class RelaxedDensity {
  private final Determinant reference;
  private final Products products;
  private final List<Spin> spins = new ArrayList<>();

  /** All orbitals as rows, and L and P over them. */
  private record Spin(Orbitals orbitals, Matrix coefficients, Matrix lagrangian, Matrix density) {}

  /** The tolerance is the length that the residual of the Z-vector equation may keep. */
  RelaxedDensity(
      Determinant reference,
      List<ActiveOrbitals> orbitals,
      List<AmplitudeSums> sums,
      double tolerance) {
    this.reference = reference;
    products = reference.hamiltonian().products();
    for (int spin = 0; spin < orbitals.size(); spin++) {
      spins.add(unrelaxed(orbitals.get(spin), sums.get(spin)));
    }
    relax(tolerance);
  }

  /** Of both spins, with that of the reference. */
  Matrix total() {
    List<Matrix> corrections = corrections();
    return reference
        .totalDensity()
        .plus(corrections.get(0))
        .plus(corrections.get(spins.size() - 1));
  }

  /** All of the gradient but the terms with ERI derivatives. */
  double[] oneElectronGradient() {
    List<Matrix> potentials = reference.fockResponse(corrections());
    Matrix weighted = reference.energyWeightedDensity();
    for (int index = 0; index < spins.size(); index++) {
      Spin spin = spins.get(index);
      Matrix field =
          products.between(spin.orbitals.occupied(), potentials.get(index), spin.coefficients);
      Matrix fock = spin.lagrangian.copy();
      for (int p = 0; p < fock.rows(); p++) {
        for (int q = 0; q < fock.rows(); q++) {
          fock.add(p, q, spin.density.get(p, q) * spin.orbitals.energies()[q]);
          fock.add(p, q, p < field.rows() ? field.get(p, q) : 0);
        }
      }
      weighted.addScaled(reference.occupation() / 2, overFunctions(spin, fock.plusTranspose()));
    }
    return ScfGradient.ofCore(reference.hamiltonian(), total(), weighted);
  }

  private Spin unrelaxed(ActiveOrbitals orbitals, AmplitudeSums sums) {
    Orbitals all = orbitals.all();
    Matrix coefficients = all.occupied().above(all.virtual());
    int size = coefficients.rows();
    Matrix lagrangian = Matrix.zeros(size, size);
    Matrix density = Matrix.zeros(size, size);
    Matrix byOccupied = products.timesTransposed(sums.byOccupied(), coefficients);
    int[] active = orbitals.split().active();
    for (int j = 0; j < active.length; j++) {
      System.arraycopy(byOccupied.row(j), 0, lagrangian.data(), active[j] * size, size);
      for (int k = 0; k < active.length; k++) {
        density.set(active[j], active[k], sums.holes().get(j, k));
      }
      for (int core : orbitals.split().frozen()) {
        double gap = all.energies()[active[j]] - all.energies()[core];
        density.set(active[j], core, 2 * byOccupied.get(j, core) / gap);
      }
    }
    int first = all.electrons();
    double[] byVirtual = products.timesTransposed(sums.byVirtual(), coefficients).data();
    System.arraycopy(byVirtual, 0, lagrangian.data(), first * size, byVirtual.length);
    for (int b = first; b < size; b++) {
      System.arraycopy(
          sums.particles().row(b - first), 0, density.data(), b * size + first, size - first);
    }
    return new Spin(all, coefficients, lagrangian, density.plusTranspose().times(0.5));
  }

  private void relax(double tolerance) {
    OrbitalHessian hessian = new OrbitalHessian(reference);
    double[] rightSide = new double[hessian.size()];
    Vectors.addScaled(rightSide, -1, hessian.mixedBlocks(reference.fockResponse(corrections())));
    eachRotation(
        (spin, i, a, at) -> rightSide[at] += spin.lagrangian.get(a, i) - spin.lagrangian.get(i, a));
    Matrix response =
        CoupledPerturbed.solve(
            reference, hessian, new Matrix(1, rightSide.length, rightSide), tolerance);
    eachRotation(
        (spin, i, a, at) -> {
          spin.density.set(i, a, response.get(0, at));
          spin.density.set(a, i, response.get(0, at));
        });
  }

  private interface RotationAction {
    void run(Spin spin, int occupied, int virtual, int place);
  }

  private void eachRotation(RotationAction action) {
    int at = 0;
    for (Spin spin : spins) {
      for (int i = 0; i < spin.orbitals.electrons(); i++) {
        for (int a = spin.orbitals.electrons(); a < spin.density.rows(); a++) {
          action.run(spin, i, a, at++);
        }
      }
    }
  }

  /** P of each spin, over the basis functions. */
  List<Matrix> corrections() {
    return spins.stream().map(spin -> overFunctions(spin, spin.density)).toList();
  }

  private Matrix overFunctions(Spin spin, Matrix overOrbitals) {
    return products.transposedTimes(
        spin.coefficients, products.times(overOrbitals, spin.coefficients));
  }
}
