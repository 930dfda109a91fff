package org.initio.engine.correlation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.initio.engine.context.Context;
import org.initio.engine.context.Progress;
import org.initio.engine.functions.MolecularBasis;
import org.initio.engine.integrals.Toolbox;
import org.initio.engine.linear.Davidson;
import org.initio.engine.linear.Matrix;
import org.initio.engine.notice.AccuracyNotice;
import org.initio.engine.notice.Notice;
import org.initio.engine.repulsion.EriMatrix;
import org.initio.engine.repulsion.ExchangeMatrices;
import org.initio.engine.scf.Determinant;
import org.initio.engine.scf.Hamiltonian;
import org.initio.engine.scf.Orbitals;
import org.initio.engine.theory.CorrelationMethod;
import org.initio.engine.theory.Theory;
import org.jspecify.annotations.Nullable;

/**
 * Configuration interaction among all determinants that differ from an RHF or ROHF one in at most
 * two spin orbitals. Each geometry starts from the vector of the last.
 */
public final class ConfigurationInteraction implements Correlator {
  private static final double SCREENING = 1e-12;

  /** The energy is quadratic in the residual, but the reference's weight is linear in it. */
  private static final double VARIATIONAL_RESIDUAL = 1e-6;

  /** The usual rule of thumb for a wavefunction that one determinant dominates. */
  private static final double LOW_WEIGHT = 0.9;

  /** Beside the subspace and its images: the residual, the parts of a product, and the like. */
  private static final int SPARE_VECTORS = 20;

  /** The panels of a sheet of integrals that each thread is given. */
  private static final int PANELS = 6;

  private final FrozenCore core;
  private final Theory theory;
  private final boolean corrected;
  private final double residual;
  private final Resources resources;
  private @Nullable CiState last;

  /** The accuracy is that of the reference's orbital gradient. */
  public ConfigurationInteraction(FrozenCore core, Theory theory, double accuracy, Toolbox tools) {
    this.core = core;
    this.theory = theory;
    corrected = theory.parts().contains(CorrelationMethod.CISD_Q);
    residual = corrected ? Math.min(VARIATIONAL_RESIDUAL, 2 * accuracy) : VARIATIONAL_RESIDUAL;
    resources = new Resources(tools, SCREENING);
  }

  @Override
  public String densityName() {
    return "unrelaxed CISD";
  }

  @Override
  public void checkFeasible(MolecularBasis basis, Extent extent) {
    resources.require(bytes(basis), basis, theory);
  }

  @Override
  public Correlated solve(Determinant reference, Extent extent) {
    Hamiltonian hamiltonian = reference.hamiltonian();
    MolecularBasis basis = hamiltonian.basis();
    Orbitals beta = reference.orbitals().get(reference.spins() - 1);
    FrozenCore.Split split = core.split(hamiltonian, beta);
    int pairs = split.active().length;
    CiSpace space =
        new CiSpace(
            FrozenCore.rows(beta.occupied(), split.active()).above(beta.virtual()),
            pairs + basis.molecule().multiplicity() - 1,
            pairs);
    resources.makeRoom(bytes(basis), reference);
    Davidson.Root root = lowestRoot(reference, space);
    CiState state = new CiState(space, root.vector());
    last = state;
    Summary summary =
        new Summary(
            split.frozen().length, root.value(), OptionalDouble.of(state.referenceWeight()));
    double correction = corrected ? summary.renormalisedDavidsonCorrection().orElseThrow() : 0;
    Matrix density = reference.totalDensity().plus(state.densityChange(hamiltonian.products()));
    return new Correlated(
        reference.energy() + root.value() + correction,
        summary,
        Optional.of(density),
        Optional.empty(),
        warnings(split, state));
  }

  private Davidson.Root lowestRoot(Determinant reference, CiSpace space) {
    Context context = resources.tools().compute().context();
    context.report(new Progress.Phase("CISD integrals", 0, 0));
    EriMatrix columns =
        new EriMatrix(
            resources.pairs(reference),
            reference.hamiltonian().repulsionFactors(),
            sheetBytes(reference.hamiltonian().basis(), resources.threads()));
    CiHamiltonian operator = new CiHamiltonian(reference, space, columns);
    Optional<double[]> guess =
        Optional.ofNullable(last).map(state -> state.carriedTo(space, reference.hamiltonian()));
    return new CiEigenproblem(operator, space, residual, context).solve(guess);
  }

  /** The peak, which is either while the integrals are made or while the vectors are many. */
  private double bytes(MolecularBasis basis) {
    return bytes(basis, core, resources.threads());
  }

  static double bytes(MolecularBasis basis, FrozenCore core, int threads) {
    int frozen = core.count(basis);
    double functions = basis.size();
    double occupied = basis.electrons() - FrozenCore.pairs(basis) - frozen;
    double virtual = Math.max(0, functions - FrozenCore.pairs(basis));
    boolean closed = basis.molecule().multiplicity() == 1;
    double doubles = Double.BYTES * Math.pow(occupied * virtual, 2);
    double blocks =
        (closed ? 1 : 4) * (Double.BYTES * occupied * Math.pow(virtual, 3) + 4 * doubles);
    double table = Double.BYTES * occupied * Math.pow(functions, 3);
    double exchange = ExchangeMatrices.bytes(basis.size());
    double making = sheetBytes(basis, threads) + Math.max(2 * table, exchange);
    double vectors = (closed ? 1 : 3) * (2 * CiEigenproblem.MOST_VECTORS + SPARE_VECTORS) * doubles;
    double pairMatrices = 4.0 * Double.BYTES * Math.pow(occupied * functions, 2);
    return blocks + Math.max(making, exchange * 2 / 3 + vectors + pairMatrices);
  }

  private static long sheetBytes(MolecularBasis basis, int threads) {
    long rows = (long) basis.size() * (basis.size() + 1) / 2;
    return PANELS * EriMatrix.panelBytes(rows) * threads;
  }

  private static List<Notice> warnings(FrozenCore.Split split, CiState state) {
    List<Notice> warnings = new ArrayList<>(split.warnings());
    if (state.space().alpha() + state.space().beta() < 2) {
      warnings.add(FrozenCore.NO_PAIR);
    }
    if (state.referenceWeight() < LOW_WEIGHT) {
      warnings.add(new AccuracyNotice.LowReferenceWeight(state.referenceWeight()));
    }
    return warnings;
  }
}
