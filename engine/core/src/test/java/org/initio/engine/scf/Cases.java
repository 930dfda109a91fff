package org.initio.engine.scf;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.initio.engine.Engine;
import org.initio.engine.basis.BasisChoice;
import org.initio.engine.context.Context;
import org.initio.engine.molecule.Atom;
import org.initio.engine.molecule.Element;
import org.initio.engine.molecule.Molecule;
import org.initio.engine.request.Occupation;
import org.initio.engine.request.Request;
import org.initio.engine.request.Task;
import org.initio.engine.result.Result;

/** Short ways to write and run the requests of these tests. */
public final class Cases {
  private static final Engine ENGINE = Engine.create();
  static final String WATER = "O;H 0 0.76 0.59;H 0 -0.76 0.59";

  private Cases() {}

  /** Atoms are separated by semicolons; coordinates are in angstrom, and zero if left out. */
  public static Request energy(String atoms, int charge, int multiplicity, String basis) {
    List<Atom> nuclei = new ArrayList<>();
    for (String atom : atoms.split(";", -1)) {
      String[] words = (atom + " 0 0 0").split(" ", -1);
      nuclei.add(
          Atom.ofAngstrom(
              Element.ofSymbol(words[0]).orElseThrow(),
              Double.parseDouble(words[1]),
              Double.parseDouble(words[2]),
              Double.parseDouble(words[3])));
    }
    return Request.of(Task.ENERGY, new Molecule(nuclei, charge, multiplicity))
        .withBasis(BasisChoice.named(basis));
  }

  /** Four atoms of a regular tetrahedron about the origin. */
  static String tetrahedron(String symbol, double radius) {
    double a = radius / Math.sqrt(3);
    return ";X a a a;X a -a -a;X -a a -a;X -a -a a".replace("a", "" + a).replace("X", symbol);
  }

  static Request occupied(Request request, String occupation) {
    return request.withOccupation(Optional.of(Occupation.parse(occupation)));
  }

  public static Result run(Request request) {
    return ENGINE.calculate(request, Context.defaults());
  }

  static boolean warns(Result result, String words) {
    return result.warnings().stream().anyMatch(warning -> warning.contains(words));
  }
}
