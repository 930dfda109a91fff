package org.initio.engine;

import org.initio.engine.basis.ResolvedBasis;
import org.initio.engine.context.Context;
import org.initio.engine.driver.Forecast;
import org.initio.engine.driver.IntegralChoice;
import org.initio.engine.molecule.Molecule;
import org.initio.engine.request.Request;
import org.initio.engine.result.Estimate;
import org.initio.engine.result.Result;
import org.initio.engine.theory.Theory;

/**
 * The one way into the physics, as a library and as an OSGi service. Safe to share between threads.
 * Only the engine implements this interface, and it may gain methods.
 */
public interface Engine {
  /** A new engine. Keep it for all calculations, since it gets faster with use. */
  static Engine create() {
    return new LocalEngine();
  }

  /**
   * The theory that a result would state: with its reference, and with the choice between exact and
   * fitted integrals made. Only energies with the same choice may be subtracted.
   *
   * @throws org.initio.engine.context.BadInputException if the theory cannot describe the molecule
   */
  static Theory theoryUsed(Theory asked, Molecule molecule, ResolvedBasis basis) {
    return IntegralChoice.settled(asked.resolvedFor(molecule.multiplicity()), molecule, basis);
  }

  /**
   * Runs a calculation on the calling thread, with as many more as the context allows.
   *
   * @throws org.initio.engine.context.CalculationException if there is no result
   */
  Result calculate(Request request, Context context);

  /** Forecasts a calculation in milliseconds, however large it is. Bad input is no exception. */
  default Estimate estimate(Request request, Context context) {
    return Forecast.of(request, context);
  }

  /**
   * Exercises the engine until its inner loops are compiled, which takes a few seconds. An editor
   * calls this while idle, and cancels it through the context when real work arrives.
   */
  void warmUp(Context context);
}
