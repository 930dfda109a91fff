package org.initio.engine.methods;

import org.initio.engine.basis.ResolvedBasis;
import org.initio.engine.context.BadInputException;
import org.initio.engine.request.Convergence;
import org.initio.engine.request.Request;
import org.initio.engine.scf.Reference;
import org.initio.engine.scf.ScfOptions;
import org.initio.engine.scf.Toolbox;

/** Makes the surface that a request asks for. */
public final class Methods {
  /** Leaves errors of about 1e-8 in the energy and 1e-6 in a force. */
  private static final double USUAL_ACCURACY = 1e-6;

  private static final double TIGHT_ACCURACY = 3e-8;

  private Methods() {}

  public static ElectronicMethod of(Request request, ResolvedBasis basis, Toolbox tools) {
    double accuracy = request.convergence() == Convergence.TIGHT ? TIGHT_ACCURACY : USUAL_ACCURACY;
    Reference reference = referenceOf(request);
    CorrelatedMethods correlated = new CorrelatedMethods(request, basis, reference, tools);
    return switch (request.method()) {
      case MP2 -> correlated.mollerPlesset();
      case CISD, CISD_Q -> correlated.configurationInteraction();
      case HF, RHF, UHF, ROHF ->
          new HartreeFock(basis, ScfOptions.of(reference, accuracy, request), tools);
    };
  }

  public static Reference referenceOf(Request request) {
    int multiplicity = request.molecule().multiplicity();
    return switch (request.method()) {
      case HF, MP2 -> multiplicity == 1 ? Reference.RHF : Reference.UHF;
      case UHF -> Reference.UHF;
      case ROHF, CISD, CISD_Q -> multiplicity == 1 ? Reference.RHF : Reference.ROHF;
      case RHF -> closedShell(multiplicity);
    };
  }

  private static Reference closedShell(int multiplicity) {
    if (multiplicity != 1) {
      throw new BadInputException(
          "RHF needs a closed shell, but the multiplicity is "
              + multiplicity
              + ". Use UHF or ROHF, or check the charge and multiplicity.");
    }
    return Reference.RHF;
  }
}
