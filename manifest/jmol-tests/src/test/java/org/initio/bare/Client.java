package org.initio.bare;

import java.util.List;
import org.initio.engine.Engine;
import org.initio.engine.basis.BasisChoice;
import org.initio.engine.basis.BasisLibrary;
import org.initio.engine.context.Context;
import org.initio.engine.context.KernelPath;
import org.initio.engine.molecule.Atom;
import org.initio.engine.molecule.Element;
import org.initio.engine.molecule.Molecule;
import org.initio.engine.request.Request;
import org.initio.engine.request.Task;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;

/** Someone else's bundle, which prints an energy from the engine's service. */
public final class Client implements BundleActivator {
  @Override
  public void start(BundleContext context) {
    Engine engine = context.getService(context.getServiceReference(Engine.class));
    List<Atom> atoms =
        List.of(Atom.ofAngstrom(Element.H, 0, 0, 0), Atom.ofAngstrom(Element.H, 0.740848, 0, 0));
    Request request =
        Request.of(Task.ENERGY, new Molecule(atoms, 0, 1))
            .withBasis(BasisChoice.of(BasisLibrary.named("STO-3G")));
    System.out.println(
        engine.calculate(request, Context.defaults().withKernelPath(KernelPath.VECTOR)).energy());
  }

  @Override
  public void stop(BundleContext context) {}
}
