package org.initio.engine;

import org.initio.engine.compute.Compute;
import org.initio.engine.compute.KernelSupply;
import org.initio.engine.context.Context;
import org.initio.engine.driver.Calculation;
import org.initio.engine.driver.WarmUp;
import org.initio.engine.request.Request;
import org.initio.engine.result.Result;

/**
 * The engine. All it keeps between calculations is which kernels have been compiled, and spare
 * memory.
 */
final class LocalEngine implements Engine {
  private final KernelSupply kernels = new KernelSupply();

  @Override
  public Result calculate(Request request, Context context) {
    Compute compute = new Compute(context, kernels);
    try {
      return Calculation.run(request, compute);
    } finally {
      compute.slabs().finish();
    }
  }

  @Override
  public void warmUp(Context context) {
    WarmUp.run(kernels, context);
  }
}
