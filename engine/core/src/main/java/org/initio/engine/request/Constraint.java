package org.initio.engine.request;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.initio.engine.context.BadInputException;
import org.initio.engine.molecule.Vector3;

/**
 * A coordinate that an optimisation holds fixed. Atoms are counted from 0. An empty value means the
 * one that the starting geometry has; otherwise the molecule is first brought to the given value.
 */
public sealed interface Constraint {
  /** The atoms that define the coordinate, in order. */
  List<Integer> atoms();

  /** The distance between two atoms, bonded or not. */
  record Distance(int first, int second, OptionalDouble bohr) implements Constraint {
    private static final double SHORTEST = 0.4;
    private static final double LONGEST = 200;

    public Distance {
      requireDistinct(List.of(first, second));
      if (bohr.isPresent() && !(bohr.getAsDouble() >= SHORTEST && bohr.getAsDouble() <= LONGEST)) {
        throw new BadInputException(
            "A frozen distance must lie between 0.22 and 105 angstrom. Correct its value.");
      }
    }

    @Override
    public List<Integer> atoms() {
      return List.of(first, second);
    }
  }

  /** The angle at the apex, up to and including a straight one. */
  record Angle(int first, int apex, int last, OptionalDouble radians) implements Constraint {
    public Angle {
      requireDistinct(List.of(first, apex, last));
      double value = radians.orElse(Math.PI);
      if (!(value > 0 && value <= Math.PI + 1e-9)) {
        throw new BadInputException(
            "A frozen angle must be more than 0 and at most 180 degrees. Correct its value.");
      }
    }

    @Override
    public List<Integer> atoms() {
      return List.of(first, apex, last);
    }
  }

  /** Positive if, seen from the second atom to the third, the far bond is turned clockwise. */
  record Dihedral(int first, int second, int third, int fourth, OptionalDouble radians)
      implements Constraint {
    public Dihedral {
      requireDistinct(List.of(first, second, third, fourth));
      if (!Double.isFinite(radians.orElse(0))) {
        throw new BadInputException("A frozen dihedral must be a finite number. Correct it.");
      }
    }

    @Override
    public List<Integer> atoms() {
      return List.of(first, second, third, fourth);
    }
  }

  /** All three coordinates of one atom. */
  record Position(int atom, Optional<Vector3> bohr) implements Constraint {
    public Position {
      requireDistinct(List.of(atom));
      if (!Double.isFinite(bohr.orElse(Vector3.ZERO).length())) {
        throw new BadInputException("A frozen position must be three finite numbers. Correct it.");
      }
    }

    @Override
    public List<Integer> atoms() {
      return List.of(atom);
    }
  }

  private static void requireDistinct(List<Integer> atoms) {
    if (atoms.stream().anyMatch(atom -> atom < 0)) {
      throw new BadInputException(
          "A constraint names an atom before the first. Check the atom numbers.");
    }
    if (Set.copyOf(atoms).size() < atoms.size()) {
      throw new BadInputException(
          "A constraint names the same atom twice. Give " + atoms.size() + " different atoms.");
    }
  }
}
