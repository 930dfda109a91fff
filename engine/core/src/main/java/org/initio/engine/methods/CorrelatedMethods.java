package org.initio.engine.methods;

import org.initio.engine.basis.ResolvedBasis;
import org.initio.engine.correlation.ConfigurationInteraction;
import org.initio.engine.correlation.Correlator;
import org.initio.engine.correlation.Correlator.Extent;
import org.initio.engine.correlation.FrozenCore;
import org.initio.engine.correlation.MollerPlesset;
import org.initio.engine.functions.MolecularBasis;
import org.initio.engine.integrals.Toolbox;
import org.initio.engine.request.Convergence;
import org.initio.engine.request.Request;
import org.initio.engine.request.Task;
import org.initio.engine.scf.ScfOptions;
import org.initio.engine.theory.Reference;
import org.initio.engine.theory.Theory;

/**
 * Puts the correlation methods on their references. Unlike the SCF energy, theirs changes in first
 * order with an error in the orbitals, so the SCF is held to more.
 */
record CorrelatedMethods(Request request, ResolvedBasis basis, Theory theory, Toolbox tools) {
  /** Leaves errors of about 1e-8 in the energy and 1e-6 in a force. */
  private static final double USUAL_ACCURACY = 5e-7;

  /** For gradients that are to be differenced. */
  private static final double TIGHT_ACCURACY = 3e-8;

  /**
   * The most that a request asks of its correlation method. A fitted energy goes without the
   * relaxed density, which would cost several times as much as the energy.
   */
  static Extent extentOf(Request request) {
    if (request.task() != Task.ENERGY) {
      return Extent.GRADIENT;
    }
    return request.theory().isFitted() ? Extent.ENERGY : Extent.DENSITY;
  }

  ElectronicMethod mollerPlesset() {
    if (!basis.polarisations().isEmpty()) {
      return differenced(new MollerPlesset(core(), theory, differenceAccuracy(), tools));
    }
    // Near an instability of UHF a small orbital gradient still leaves large errors in the
    // orbitals.
    boolean tight =
        request.convergence() == Convergence.TIGHT
            || (request.task() == Task.OPTIMISE && theory.parts().contains(Reference.UNRESTRICTED))
            || request.task() == Task.FREQUENCIES
            || request.task() == Task.OPTIMISE_AND_FREQUENCIES;
    double accuracy = tight ? TIGHT_ACCURACY : USUAL_ACCURACY;
    return onReference(new MollerPlesset(core(), theory, accuracy, tools), accuracy);
  }

  ElectronicMethod configurationInteraction() {
    return differenced(new ConfigurationInteraction(core(), theory, differenceAccuracy(), tools));
  }

  private ElectronicMethod differenced(Correlator correlator) {
    return new DifferencedMethod(
        onReference(correlator, differenceAccuracy()), tools.compute().context());
  }

  private double differenceAccuracy() {
    boolean tight = request.convergence() == Convergence.TIGHT || request.task() != Task.ENERGY;
    return tight ? DifferencedMethod.ACCURACY : USUAL_ACCURACY;
  }

  private FrozenCore core() {
    return new FrozenCore(request.frozenOrbitals());
  }

  private ElectronicMethod onReference(Correlator correlator, double accuracy) {
    correlator.checkFeasible(new MolecularBasis(request.molecule(), basis::of), extentOf(request));
    return new CorrelatedMethod(
        theory,
        new ScfMethod(basis, ScfOptions.of(theory.withoutCorrelation(), accuracy, request), tools),
        correlator,
        extentOf(request) != Extent.ENERGY);
  }
}
