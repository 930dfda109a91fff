package org.initio.plugin.job;

import java.util.ArrayList;
import java.util.List;
import org.initio.engine.Engine;
import org.initio.engine.context.Context;
import org.initio.engine.molecule.Molecule;
import org.initio.engine.request.Request;
import org.initio.engine.request.Task;
import org.initio.engine.result.Result;
import org.initio.plugin.structure.Molecules;
import org.initio.plugin.structure.Structure;

/** The one way from a user's structure and settings to a result. Safe to share between threads. */
public final class Jobs {
  private final Engine engine;

  public Jobs(Engine engine) {
    this.engine = engine;
  }

  /**
   * Runs on the calling thread. The result's atoms are in the structure's order.
   *
   * @throws org.initio.engine.context.CalculationException if there is no result
   */
  public JobResult run(Task task, Structure structure, JobSettings settings, Context context) {
    long start = System.nanoTime();
    List<String> warnings = new ArrayList<>(structure.warnings());
    Molecule molecule =
        Molecules.of(structure, settings.charge(), settings.multiplicity(), warnings::add);
    Request request =
        Request.of(task, molecule)
            .withMethod(settings.method())
            .withBasis(BasisTexts.resolve(settings))
            .withConvergence(settings.convergence())
            .withKeepSymmetry(settings.keepSymmetry());
    Result result = engine.calculate(request, context);
    warnings.addAll(result.warnings());
    return new JobResult(structure.name(), result, warnings, (System.nanoTime() - start) * 1e-9);
  }
}
