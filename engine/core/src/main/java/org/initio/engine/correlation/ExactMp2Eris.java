package org.initio.engine.correlation;

import java.util.ArrayList;
import java.util.List;
import org.initio.engine.correlation.Correlator.Extent;
import org.initio.engine.functions.MolecularBasis;
import org.initio.engine.linear.Matrix;
import org.initio.engine.repulsion.EriDerivatives;
import org.initio.engine.repulsion.EriMatrix;
import org.initio.engine.repulsion.HalfTransformedEris;
import org.initio.engine.repulsion.ShellPairs;
import org.initio.engine.repulsion.TwoParticleDensity;
import org.initio.engine.repulsion.TwoParticleDensity.Term;
import org.initio.engine.scf.Determinant;
import org.initio.engine.theory.Reference;
import org.initio.engine.theory.Theory;

/** MP2 from four-centre ERIs, in batches of occupied orbitals that fit the memory. */
record ExactMp2Eris(FrozenCore core, Theory theory, Resources resources) implements Mp2Eris {
  @Override
  public void checkFeasible(MolecularBasis basis, Extent extent) {
    // Listing the pairs is worth its time only if the memory might be short.
    long rows = (long) basis.size() * basis.size();
    double most =
        amplitudeBytes(basis, core, restricted())
            + resources.threads() * EriMatrix.panelBytes(2 * rows)
            + (double) Double.BYTES * rows * basis.size();
    if (most > resources.available(basis)) {
      plan(basis, resources.pairs(basis, resources.threshold()), List.of());
    }
  }

  @Override
  public Pass pass(Determinant reference, List<ActiveOrbitals> spins, Extent extent) {
    MolecularBasis basis = reference.hamiltonian().basis();
    Plan plan = plan(basis, resources.pairs(reference), reference.hamiltonian().repulsionFactors());
    resources.makeRoom(plan.bytes, reference);
    AmplitudePass pass =
        new AmplitudePass(
            resources.tools().compute(), plan.columns, spins, extent, basis.molecule().size());
    pass.run(plan.batch);
    return new Pass(pass.energy(), pass.sums(), pass.gradient());
  }

  /** As the difference of the squares of D + P and of P. */
  @Override
  public double[] separableGradient(Determinant reference, List<Matrix> corrections) {
    Matrix alpha = corrections.get(0);
    Matrix beta = corrections.get(corrections.size() - 1);
    List<Term> terms = new ArrayList<>();
    terms.add(new Term(reference.totalDensity().plus(alpha).plus(beta), 1, -0.25));
    terms.add(new Term(alpha.plus(beta), -1, 0.25));
    if (corrections.size() == 2) {
      Matrix excess = reference.spinDensities().get(0).minus(reference.spinDensities().get(1));
      terms.add(new Term(excess.plus(alpha).minus(beta), 0, -0.25));
      terms.add(new Term(alpha.minus(beta), 0, 0.25));
    }
    return EriDerivatives.gradient(
        new TwoParticleDensity(reference.fockBuilder().jk().pairs(), terms));
  }

  private boolean restricted() {
    return theory.reference().orElseThrow() == Reference.RESTRICTED;
  }

  /** The most occupied orbitals in one batch, and the memory that it then takes. */
  private record Plan(EriMatrix columns, int batch, double bytes) {}

  private Plan plan(MolecularBasis basis, ShellPairs pairs, List<Matrix> factors) {
    int virtual = basis.size() - FrozenCore.pairs(basis);
    double amplitudes = amplitudeBytes(basis, core, restricted());
    double room = resources.available(basis) - amplitudes;
    EriMatrix columns = new EriMatrix(pairs, factors, (long) (room / 4));
    if (HalfTransformedEris.bytes(columns, 1, virtual) > room) {
      columns = new EriMatrix(pairs, factors, 0);
    }
    resources.require(amplitudes + HalfTransformedEris.bytes(columns, 1, virtual), basis, theory);
    int batch = Math.max(1, basis.electrons() - FrozenCore.pairs(basis) - core.count(basis));
    while (batch > 1 && HalfTransformedEris.bytes(columns, batch, virtual) > room) {
      batch--;
    }
    return new Plan(
        columns, batch, amplitudes + HalfTransformedEris.bytes(columns, batch, virtual));
  }

  static double amplitudeBytes(MolecularBasis basis, FrozenCore core, boolean restricted) {
    int electrons = basis.electrons() - 2 * core.count(basis);
    return AmplitudePass.bytes(
        restricted ? electrons / 2 : electrons,
        Math.max(0, basis.size() - FrozenCore.pairs(basis)),
        basis.size());
  }
}
