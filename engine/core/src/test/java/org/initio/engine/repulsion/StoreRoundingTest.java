package org.initio.engine.repulsion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.initio.engine.Fixtures;
import org.initio.engine.context.Context;
import org.initio.engine.request.Convergence;
import org.initio.engine.request.Request;
import org.initio.engine.request.Task;
import org.junit.jupiter.api.Test;

class StoreRoundingTest {
  /** In this nearly dependent basis the density of one atom ends far from its guess. */
  @Test
  void aLargeChangeOnOneAtomLeavesNoTraceInTheEnergy() {
    Request request =
        Fixtures.request(
            Task.ENERGY, Fixtures.molecule("Sr 0 0 0; H 0 0 2.08", 1, 1), "Kaupp-all-electron");

    double usual = Fixtures.ENGINE.calculate(request, Context.defaults()).energy();
    double tight =
        Fixtures.ENGINE
            .calculate(request.withConvergence(Convergence.TIGHT), Context.defaults())
            .energy();

    assertThat(usual).isCloseTo(tight, within(5e-8));
  }
}
