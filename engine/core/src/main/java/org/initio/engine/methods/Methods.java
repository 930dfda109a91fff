package org.initio.engine.methods;

import org.initio.engine.basis.ResolvedBasis;
import org.initio.engine.correlation.CorrelationSize;
import org.initio.engine.correlation.FrozenCore;
import org.initio.engine.functions.MolecularBasis;
import org.initio.engine.integrals.Toolbox;
import org.initio.engine.request.Convergence;
import org.initio.engine.request.Request;
import org.initio.engine.scf.ScfOptions;
import org.initio.engine.theory.Theory;

/** The one place that turns a {@link Theory} into the code that computes it. */
public final class Methods {
  /** Leaves errors of about 1e-8 in the energy and 1e-6 in a force. */
  private static final double USUAL_ACCURACY = 1e-6;

  private static final double TIGHT_ACCURACY = 3e-8;

  private Methods() {}

  public static ElectronicMethod of(Request request, ResolvedBasis basis, Toolbox tools) {
    double accuracy = request.convergence() == Convergence.TIGHT ? TIGHT_ACCURACY : USUAL_ACCURACY;
    Theory theory = theoryOf(request);
    if (theory.correlation().isEmpty()) {
      return new ScfMethod(basis, ScfOptions.of(theory, accuracy, request), tools);
    }
    CorrelatedMethods correlated = new CorrelatedMethods(request, basis, theory, tools);
    return switch (theory.correlation().get()) {
      case MP2 -> correlated.mollerPlesset();
      case CISD, CISD_Q -> correlated.configurationInteraction();
    };
  }

  /** With the reference that the request's molecule gets. */
  public static Theory theoryOf(Request request) {
    return request.theory().resolvedFor(request.molecule().multiplicity());
  }

  /** Given the number of pairs of basis functions that overlap. */
  public static CorrelationSize correlationSize(
      Request request, MolecularBasis basis, double pairs, int threads) {
    FrozenCore core = new FrozenCore(request.frozenOrbitals());
    return request
        .theory()
        .correlation()
        .map(
            method ->
                switch (method) {
                  case MP2 ->
                      request.theory().isFitted()
                          ? CorrelationSize.ofFittedMp2(
                              basis, core, pairs, threads, CorrelatedMethods.extentOf(request))
                          : CorrelationSize.ofMp2(basis, core, pairs, threads);
                  case CISD, CISD_Q -> CorrelationSize.ofCisd(basis, core, threads);
                })
        .orElse(CorrelationSize.NONE);
  }
}
