package org.initio.engine.atomic;

import java.util.ArrayList;
import java.util.List;
import org.initio.engine.atomic.numerics.Harmonics;
import org.initio.engine.context.BadInputException;

/**
 * A real atomic orbital. A positive m goes with cos(m phi) and a negative one with the sine, so
 * along a bond |m| = 0, 1 and 2 are sigma, pi and delta.
 */
public record Orbital(Subshell shell, int m) {
  private static final List<String> SHAPES =
      List.of("", "y", "z", "x", "xy", "yz", "z2", "xz", "x2-y2");

  public Orbital {
    if (Math.abs(m) > shell.angularMomentum()) {
      throw new BadInputException("A " + shell.label() + " orbital cannot have m = " + m + ".");
    }
  }

  /** Reads a name such as "3s", "3px" or "3dx2-y2". */
  public static Orbital named(String name) {
    for (Subshell shell : Subshell.ALL) {
      for (Orbital orbital : allOf(shell)) {
        if (orbital.toString().equalsIgnoreCase(name)) {
          return orbital;
        }
      }
    }
    throw new BadInputException(
        "\""
            + name
            + "\" is not an orbital. Use 3s, 3px, 3py, 3pz, 3dz2, 3dx2-y2, 3dxy, 3dxz, 3dyz, 4s, 4px, 4py or 4pz.");
  }

  static List<Orbital> allOf(Subshell shell) {
    List<Orbital> orbitals = new ArrayList<>();
    for (int m = -shell.angularMomentum(); m <= shell.angularMomentum(); m++) {
      orbitals.add(new Orbital(shell, m));
    }
    return orbitals;
  }

  int harmonic() {
    return Harmonics.index(shell.angularMomentum(), m);
  }

  @Override
  public String toString() {
    return shell.label() + SHAPES.get(harmonic());
  }
}
