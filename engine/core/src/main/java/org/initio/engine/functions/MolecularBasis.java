package org.initio.engine.functions;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.initio.engine.basis.Contraction;
import org.initio.engine.basis.ElementBasis;
import org.initio.engine.basis.ShellDefinition;
import org.initio.engine.context.BadInputException;
import org.initio.engine.molecule.Element;
import org.initio.engine.molecule.Molecule;

/** The shells of a molecule at one geometry, atom by atom. */
public final class MolecularBasis {
  /** g functions. */
  public static final int HIGHEST_MOMENTUM = 4;

  private final Molecule molecule;
  private final Function<Element, ElementBasis> sets;
  private final List<Shell> shells = new ArrayList<>();
  private final int[] firstShell;
  private final int[] firstFunction;

  public MolecularBasis(Molecule molecule, Function<Element, ElementBasis> sets) {
    this.molecule = molecule;
    this.sets = sets;
    firstShell = new int[molecule.size() + 1];
    firstFunction = new int[molecule.size() + 1];
    Map<Element, List<Shell>> templates = new HashMap<>();
    int functions = 0;
    for (int atom = 0; atom < molecule.size(); atom++) {
      for (Shell template : templates.computeIfAbsent(molecule.element(atom), this::templates)) {
        shells.add(
            new Shell(
                shells.size(),
                atom,
                molecule.position(atom),
                template.shape(),
                functions,
                template.exponents(),
                template.coefficients()));
        functions += template.size();
      }
      firstShell[atom + 1] = shells.size();
      firstFunction[atom + 1] = functions;
    }
  }

  public Molecule molecule() {
    return molecule;
  }

  public ElementBasis set(Element element) {
    return sets.apply(element);
  }

  public List<Shell> shells() {
    return shells;
  }

  public List<Shell> shellsOn(int atom) {
    return shells.subList(firstShell[atom], firstShell[atom + 1]);
  }

  /** The number of basis functions. */
  public int size() {
    return firstFunction[molecule.size()];
  }

  /** The functions of an atom run from this index to that of the next atom. */
  public int firstFunction(int atom) {
    return firstFunction[atom];
  }

  /** The charge that the electrons of the calculation see on an atom. */
  public int coreCharge(int atom) {
    return molecule.element(atom).atomicNumber() - set(molecule.element(atom)).coreElectrons();
  }

  /** The electrons of the calculation. */
  public int electrons() {
    int electrons = -molecule.charge();
    for (int atom = 0; atom < molecule.size(); atom++) {
      electrons += coreCharge(atom);
    }
    return electrons;
  }

  /** The same shell on another atom of the same element. */
  public Shell counterpart(Shell shell, int atom) {
    return shells.get(shell.index() - firstShell[shell.atom()] + firstShell[atom]);
  }

  private List<Shell> templates(Element element) {
    ElementBasis set = sets.apply(element);
    List<Shell> templates = new ArrayList<>();
    for (ShellDefinition definition : set.shells()) {
      double[] exponents = new double[definition.exponents().size()];
      for (int i = 0; i < exponents.length; i++) {
        exponents[i] = definition.exponents().get(i);
      }
      List<Integer> momenta = new ArrayList<>();
      double[][] coefficients = new double[definition.contractions().size()][];
      for (Contraction contraction : definition.contractions()) {
        if (contraction.angularMomentum() > HIGHEST_MOMENTUM) {
          throw new BadInputException(
              "The basis for "
                  + element.symbol()
                  + " has functions beyond g. Remove them, or choose a smaller set.");
        }
        coefficients[momenta.size()] = normalised(contraction, exponents);
        momenta.add(contraction.angularMomentum());
      }
      templates.add(
          new Shell(
              0,
              0,
              molecule.position(0),
              new ShellShape(momenta, set.spherical()),
              0,
              exponents,
              coefficients));
    }
    return templates;
  }

  private static double[] normalised(Contraction contraction, double[] exponents) {
    int l = contraction.angularMomentum();
    List<Double> given = contraction.coefficients();
    double norm = 0;
    for (int i = 0; i < exponents.length; i++) {
      for (int j = 0; j < exponents.length; j++) {
        double overlap =
            Math.pow(
                2 * Math.sqrt(exponents[i] * exponents[j]) / (exponents[i] + exponents[j]),
                l + 1.5);
        norm += given.get(i) * given.get(j) * overlap;
      }
    }
    if (!(norm > 0)) {
      throw new BadInputException(
          "The primitives of a contraction in the basis cancel each other. Correct or remove it.");
    }
    double[] coefficients = new double[exponents.length];
    for (int i = 0; i < exponents.length; i++) {
      double a = exponents[i];
      double primitiveNorm =
          Math.pow(Math.PI / (2 * a), 1.5) * AngularParts.oddFactorial(l) / Math.pow(4 * a, l);
      coefficients[i] = given.get(i) / Math.sqrt(norm * primitiveNorm);
    }
    return coefficients;
  }
}
