package org.initio.engine.correlation;

import static org.initio.engine.molecule.Element.H;
import static org.initio.engine.molecule.Element.N;
import static org.initio.engine.molecule.Element.O;

import java.util.List;
import org.initio.engine.Engine;
import org.initio.engine.basis.BasisChoice;
import org.initio.engine.context.Context;
import org.initio.engine.context.KernelPath;
import org.initio.engine.molecule.Atom;
import org.initio.engine.molecule.Element;
import org.initio.engine.molecule.Molecule;
import org.initio.engine.request.Convergence;
import org.initio.engine.request.Method;
import org.initio.engine.request.Request;
import org.initio.engine.request.Task;
import org.initio.engine.result.Result;

/** The molecules and shorthands that the tests of both methods use. */
final class Cases {
  static final Engine ENGINE = Engine.create();
  static final Context CONTEXT = Context.defaults().withKernelPath(KernelPath.SCALAR);

  static final Molecule WATER =
      new Molecule(
          List.of(
              Atom.ofAngstrom(O, 0, 0, 0.12),
              Atom.ofAngstrom(H, 0.05, 0.76, -0.47),
              Atom.ofAngstrom(H, -0.02, -0.80, -0.45)),
          0,
          1);

  static final Molecule AMINO =
      new Molecule(
          List.of(
              Atom.ofAngstrom(N, 0, 0, 0.14),
              Atom.ofAngstrom(H, 0.05, 0.80, -0.49),
              Atom.ofAngstrom(H, -0.02, -0.84, -0.47)),
          0,
          2);

  private Cases() {}

  static Molecule diatomic(
      Element first, Element second, double angstrom, int charge, int multiplicity) {
    return new Molecule(
        List.of(Atom.ofAngstrom(first, 0, 0, 0), Atom.ofAngstrom(second, 0, 0, angstrom)),
        charge,
        multiplicity);
  }

  static Request request(Task task, Molecule molecule, Method method, String basis) {
    return Request.of(task, molecule).withMethod(method).withBasis(BasisChoice.named(basis));
  }

  static Result run(Request request) {
    return ENGINE.calculate(request, CONTEXT);
  }

  static Result runTightly(Request request) {
    return run(request.withConvergence(Convergence.TIGHT));
  }

  static double[] gradient(Result result) {
    return result.gradient().orElseThrow().stream()
        .flatMap(force -> List.of(force.x(), force.y(), force.z()).stream())
        .mapToDouble(value -> value)
        .toArray();
  }
}
