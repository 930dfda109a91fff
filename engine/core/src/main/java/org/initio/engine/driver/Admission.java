package org.initio.engine.driver;

import java.util.Locale;
import org.initio.engine.basis.ResolvedBasis;
import org.initio.engine.context.BadInputException;
import org.initio.engine.functions.MolecularBasis;
import org.initio.engine.methods.Methods;
import org.initio.engine.molecule.Atom;
import org.initio.engine.molecule.Molecule;
import org.initio.engine.repulsion.PairMemory;
import org.initio.engine.request.Request;
import org.initio.engine.request.Task;
import org.initio.engine.scf.ScfSolver;
import org.initio.engine.scf.Toolbox;

/** Refuses a job that is too large, before any time goes into its symmetry or its integrals. */
final class Admission {
  private static final int MOST_ATOMS = 1000;
  private static final int MOST_FUNCTIONS = 5000;

  private Admission() {}

  static void require(Request request, ResolvedBasis basis, Toolbox tools) {
    Molecule molecule = request.molecule();
    long functions = 0;
    for (Atom atom : molecule.atoms()) {
      functions += basis.of(atom.element()).functionCount();
    }
    if (molecule.size() > MOST_ATOMS || functions > MOST_FUNCTIONS) {
      throw new BadInputException(
          String.format(
              Locale.ROOT,
              "The job has %d atoms and %d basis functions, and the limits are %d and %d. Cut out"
                  + " the part that matters, or choose a smaller basis set.",
              molecule.size(),
              functions,
              MOST_ATOMS,
              MOST_FUNCTIONS));
    }
    MolecularBasis shells = new MolecularBasis(molecule, basis::of);
    // The pairs of one geometry are still held while those of the next are listed.
    int lists = request.task() == Task.ENERGY || request.task() == Task.GRADIENT ? 1 : 2;
    long needed =
        ScfSolver.leastBytes(shells, Methods.referenceOf(request))
            + lists * PairMemory.estimate(shells, tools.recipes());
    long budget = tools.compute().context().memoryBytes();
    if (needed > budget) {
      throw new BadInputException(
          String.format(
              Locale.ROOT,
              "With %d basis functions this calculation needs at least %d MB, and has %d MB. Allow"
                  + " %.1f times the memory, or choose a smaller basis set or molecule.",
              functions,
              (needed >> 20) + 1,
              budget >> 20,
              Math.ceil(10.0 * needed / budget) / 10));
    }
  }
}
