package org.initio.engine;

import java.util.OptionalDouble;
import org.initio.engine.basis.BasisSet;
import org.initio.engine.compute.Compute;
import org.initio.engine.compute.KernelSupply;
import org.initio.engine.context.BadInputException;
import org.initio.engine.context.Context;
import org.initio.engine.fitting.AddedShell;
import org.initio.engine.fitting.AtomicContraction;
import org.initio.engine.fitting.PotentialFitter;
import org.initio.engine.fitting.SplitValence;
import org.initio.engine.integrals.Toolbox;
import org.initio.engine.molecule.Element;
import org.initio.engine.notice.Notice;
import org.initio.engine.request.PotentialFit;
import org.initio.engine.request.Request;
import org.initio.engine.result.MadeBasis;

/** The tools. All they keep between calls is which kernels have been compiled. */
record LocalBasisTools(KernelSupply kernels) implements BasisTools {
  @Override
  public MadeBasis fitSharedExponents(BasisSet minimal, Context context) {
    return SplitValence.of(minimal, context);
  }

  @Override
  public MadeBasis contract(BasisSet primitives, String pattern, Context context) {
    return AtomicContraction.of(primitives, pattern, Toolbox.on(new Compute(context, kernels)));
  }

  @Override
  public MadeBasis optimiseExponent(
      Request request, Element element, String shell, OptionalDouble start, Context context) {
    if (request.theory().isFitted()) {
      throw new BadInputException(
          Notice.of(
              "fitting-unavailable",
              "An exponent is optimised with exact integrals, since the error of fitted ones would"
                  + " change with it. Set the integrals to auto or exact."));
    }
    return new AddedShell(request, element, shell, Toolbox.on(new Compute(context, kernels)))
        .optimise(start);
  }

  @Override
  public MadeBasis fitPotential(PotentialFit fit, Context context) {
    return PotentialFitter.run(fit, Toolbox.on(new Compute(context, kernels)));
  }
}
