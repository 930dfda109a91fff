package org.initio.engine.methods;

import org.initio.engine.basis.ResolvedBasis;
import org.initio.engine.context.BadInputException;
import org.initio.engine.request.Convergence;
import org.initio.engine.request.Request;
import org.initio.engine.scf.Toolbox;

/** Makes the surface that a request asks for. */
public final class Methods {
  /** Leaves errors of about 1e-10 in the energy and 1e-6 in a force. */
  private static final double USUAL_ACCURACY =
      Double.parseDouble(System.getProperty("accuracy", "1e-6"));

  private static final double TIGHT_ACCURACY = 3e-8;

  private Methods() {}

  public static ElectronicMethod of(Request request, ResolvedBasis basis, Toolbox tools) {
    double accuracy = request.convergence() == Convergence.TIGHT ? TIGHT_ACCURACY : USUAL_ACCURACY;
    int multiplicity = request.molecule().multiplicity();
    return switch (request.method()) {
      case HF -> new HartreeFock(basis, multiplicity == 1, accuracy, tools);
      case UHF -> new HartreeFock(basis, false, accuracy, tools);
      case RHF -> {
        if (multiplicity != 1) {
          throw new BadInputException(
              "RHF needs a closed shell, but the multiplicity is "
                  + multiplicity
                  + ". Use UHF, or check the charge and multiplicity.");
        }
        yield new HartreeFock(basis, true, accuracy, tools);
      }
    };
  }
}
