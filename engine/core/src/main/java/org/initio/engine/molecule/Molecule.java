package org.initio.engine.molecule;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.initio.engine.context.BadInputException;

/** Nuclei with a total charge and a spin multiplicity that their electrons can have. */
public record Molecule(List<Atom> atoms, int charge, int multiplicity) {
  private static final double CLOSEST_APPROACH_ANGSTROM = 0.2;

  /** Refuses, with a {@link BadInputException}, a molecule that cannot exist. */
  public Molecule {
    atoms = List.copyOf(atoms);
    if (atoms.isEmpty()) {
      throw new BadInputException("There are no atoms. Draw or open a molecule first.");
    }
    requireSeparateAtoms(atoms);
    requirePossibleSpin(protons(atoms) - (long) charge, charge, multiplicity);
  }

  /** A singlet, or a doublet if the number of electrons is odd. */
  public static Molecule withLowestSpin(List<Atom> atoms, int charge) {
    return new Molecule(atoms, charge, 1 + Math.floorMod(protons(atoms) - charge, 2));
  }

  public int size() {
    return atoms.size();
  }

  public Element element(int atom) {
    return atoms.get(atom).element();
  }

  public Vector3 position(int atom) {
    return atoms.get(atom).position();
  }

  public int electrons() {
    return protons(atoms) - charge;
  }

  /** A fresh array of x, y, z for each atom, in bohr. */
  public double[] coordinates() {
    double[] flat = new double[3 * size()];
    for (int i = 0; i < flat.length; i++) {
      flat[i] = position(i / 3).get(i % 3);
    }
    return flat;
  }

  /** The same molecule at other coordinates, ordered as in {@link #coordinates()}. */
  public Molecule withCoordinates(double[] flat) {
    List<Atom> moved = new ArrayList<>();
    for (int i = 0; i < size(); i++) {
      moved.add(atoms.get(i).movedTo(Vector3.ofAtom(flat, i)));
    }
    return new Molecule(moved, charge, multiplicity);
  }

  public Vector3 centreOfMass() {
    Vector3 moment = Vector3.ZERO;
    double mass = 0;
    for (Atom atom : atoms) {
      moment = moment.plus(atom.position().times(atom.mass()));
      mass += atom.mass();
    }
    return moment.times(1 / mass);
  }

  private static int protons(List<Atom> atoms) {
    int protons = 0;
    for (Atom atom : atoms) {
      protons += atom.element().atomicNumber();
    }
    return protons;
  }

  private static void requireSeparateAtoms(List<Atom> atoms) {
    for (int i = 0; i < atoms.size(); i++) {
      Vector3 position = atoms.get(i).position();
      if (!Double.isFinite(position.length())) {
        throw new BadInputException(
            "Atom "
                + label(atoms, i)
                + " has a coordinate that is not a finite number. Correct it.");
      }
      for (int j = 0; j < i; j++) {
        double apart = position.distance(atoms.get(j).position()) * Units.ANGSTROM_PER_BOHR;
        if (apart < CLOSEST_APPROACH_ANGSTROM) {
          throw new BadInputException(
              String.format(
                  Locale.ROOT,
                  "Atoms %s and %s are on top of each other (%.3f angstrom apart). Move or delete one.",
                  label(atoms, j),
                  label(atoms, i),
                  apart));
        }
      }
    }
  }

  private static String label(List<Atom> atoms, int index) {
    return atoms.get(index).element().symbol() + (index + 1);
  }

  private static void requirePossibleSpin(long electrons, int charge, int multiplicity) {
    if (electrons < 0) {
      throw new BadInputException(
          "A charge of +"
              + charge
              + " removes more electrons than the "
              + (electrons + charge)
              + " there are. Choose a lower charge.");
    }
    long unpaired = multiplicity - 1L;
    if (unpaired < 0 || unpaired > electrons || (electrons - unpaired) % 2 != 0) {
      long lowest = 1 + electrons % 2;
      String choices = electrons < 2 ? "" + lowest : lowest + " or " + (lowest + 2);
      throw new BadInputException(
          String.format(
              Locale.ROOT,
              "Multiplicity %d is impossible with %d electron%s (charge %d). Use multiplicity %s, or change the charge.",
              multiplicity,
              electrons,
              electrons == 1 ? "" : "s",
              charge,
              choices));
    }
  }
}
