package org.initio.engine.atomic;

import java.util.List;
import org.initio.engine.context.BadInputException;

/** The subshells of the model, from the inside out. */
public enum Subshell {
  S1(1, 0),
  S2(2, 0),
  P2(2, 1),
  S3(3, 0),
  P3(3, 1),
  D3(3, 2),
  S4(4, 0),
  P4(4, 1);

  static final List<Subshell> ALL = List.of(values());

  private final int n;
  private final int l;

  Subshell(int n, int l) {
    this.n = n;
    this.l = l;
  }

  /** Reads a label such as "3d". */
  public static Subshell named(String label) {
    for (Subshell shell : ALL) {
      if (shell.label().equalsIgnoreCase(label)) {
        return shell;
      }
    }
    throw new BadInputException(
        "The model has no "
            + label
            + " subshell. Outside the neon core it has 3s, 3p, 3d, 4s and 4p.");
  }

  public String label() {
    return n + "spd".substring(l, l + 1);
  }

  public int angularMomentum() {
    return l;
  }

  public boolean isCore() {
    return n < 3;
  }

  int principal() {
    return n;
  }

  int capacity() {
    return 4 * l + 2;
  }

  @SuppressWarnings("EnumOrdinal") // Only a place in short-lived arrays.
  int place() {
    return ordinal();
  }
}
