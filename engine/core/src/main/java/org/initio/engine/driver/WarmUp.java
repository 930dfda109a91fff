package org.initio.engine.driver;

import java.util.List;
import org.initio.engine.basis.BasisChoice;
import org.initio.engine.compute.Compute;
import org.initio.engine.compute.KernelSupply;
import org.initio.engine.context.Context;
import org.initio.engine.molecule.Atom;
import org.initio.engine.molecule.Element;
import org.initio.engine.molecule.Molecule;
import org.initio.engine.request.Request;
import org.initio.engine.request.Task;
import org.initio.engine.theory.Integrals;
import org.initio.engine.theory.Level;

/** Small calculations whose only purpose is to get the engine's loops compiled. */
public final class WarmUp {
  private static final long NANOSECONDS = 7_000_000_000L;

  private WarmUp() {}

  /** Runs on one thread, to leave a core to the compiler. */
  public static void run(KernelSupply kernels, Context context) {
    Context quiet = context.withThreads(1).withListener(event -> {});
    // Between them these have s, sp and d shells, with and without symmetry.
    Molecule arsine =
        Molecule.withLowestSpin(
            List.of(
                Atom.ofAngstrom(Element.AS, 0, 0, 0), Atom.ofAngstrom(Element.CL, 2.2, 0, 0),
                Atom.ofAngstrom(Element.H, -0.1, 1.1, 1.1),
                    Atom.ofAngstrom(Element.H, -0.1, -1.1, 1.1)),
            0);
    Molecule formamide =
        Molecule.withLowestSpin(
            List.of(
                Atom.ofAngstrom(Element.C, 0, 0.42, 0),
                Atom.ofAngstrom(Element.O, 1.2, 0.24, 0),
                Atom.ofAngstrom(Element.N, -0.94, -0.56, 0),
                Atom.ofAngstrom(Element.H, -0.44, 1.42, 0),
                Atom.ofAngstrom(Element.H, -0.64, -1.52, 0.1),
                Atom.ofAngstrom(Element.H, -1.92, -0.36, 0)),
            0);
    List<Request> round =
        List.of(
            Request.of(Task.OPTIMISE, arsine),
            Request.of(Task.FREQUENCIES, formamide),
            Request.of(Task.OPTIMISE, formamide),
            Request.of(Task.GRADIENT, formamide)
                .withTheory(Level.STANDARD.theory().withIntegrals(Integrals.FITTED))
                .withBasis(BasisChoice.named(Level.STANDARD.basis().orElseThrow())));
    long start = System.nanoTime();
    for (int job = 0; System.nanoTime() - start < NANOSECONDS; job++) {
      Calculation.run(round.get(job % round.size()), new Compute(quiet, kernels));
    }
  }
}
