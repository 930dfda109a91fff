package org.initio.engine.atomic;

import java.util.ArrayList;
import java.util.List;

/** Slater determinants of complex spin orbitals, each determinant the bits of a long. */
final class Determinants {
  /** A spin orbital; its place in {@link #SPIN_ORBITALS} is its bit. */
  record SpinOrbital(Subshell shell, int m, boolean up) {}

  /** By subshell, then by rising m, then down before up. */
  static final List<SpinOrbital> SPIN_ORBITALS = spinOrbitals();

  private Determinants() {}

  /** Those of a configuration, core included, with M_L = L and M_S = S. */
  static List<Long> of(Term term) {
    List<Long> block = new ArrayList<>();
    for (long determinant : all(term.configuration())) {
      if (projection(determinant) == term.angularMomentum()
          && twiceSpin(determinant) == term.multiplicity() - 1) {
        block.add(determinant);
      }
    }
    return block;
  }

  /** Slater's counting: a term heads each state that none with higher M_L or M_S accounts for. */
  static List<Term> terms(Configuration configuration) {
    int highest = 2 * configuration.electrons();
    int[][] states = new int[highest + 3][highest + 2];
    for (long determinant : all(configuration)) {
      int spin = twiceSpin(determinant);
      int l = projection(determinant);
      if (spin >= 0 && l >= 0) {
        states[spin][l]++;
      }
    }
    List<Term> terms = new ArrayList<>();
    for (int spin = highest; spin >= 0; spin--) {
      for (int l = highest; l >= 0; l--) {
        int count =
            states[spin][l] - states[spin][l + 1] - states[spin + 2][l] + states[spin + 2][l + 1];
        for (int root = 1; root <= count; root++) {
          terms.add(new Term(configuration, spin + 1, l, root));
        }
      }
    }
    return List.copyOf(terms);
  }

  static int[] bits(long determinant) {
    int[] bits = new int[Long.bitCount(determinant)];
    long rest = determinant;
    for (int i = 0; i < bits.length; i++) {
      bits[i] = Long.numberOfTrailingZeros(rest);
      rest &= rest - 1;
    }
    return bits;
  }

  /** The sign that comes of moving one electron past those between its two places. */
  static int sign(long determinant, int from, int to) {
    long between = (1L << Math.max(from, to)) - (2L << Math.min(from, to));
    return Long.bitCount(determinant & between) % 2 == 0 ? 1 : -1;
  }

  static long moved(long determinant, int from, int to) {
    return determinant ^ (1L << from) ^ (1L << to);
  }

  private static List<Long> all(Configuration configuration) {
    List<Long> determinants = List.of(0L);
    int offset = 0;
    for (Subshell shell : Subshell.ALL) {
      List<Long> longer = new ArrayList<>();
      int electrons = configuration.count(shell);
      for (long filling = 0; filling < 1L << shell.capacity(); filling++) {
        if (Long.bitCount(filling) == electrons) {
          for (long inner : determinants) {
            longer.add(inner | (filling << offset));
          }
        }
      }
      determinants = longer;
      offset += shell.capacity();
    }
    return determinants;
  }

  private static int projection(long determinant) {
    int sum = 0;
    for (int bit : bits(determinant)) {
      sum += SPIN_ORBITALS.get(bit).m();
    }
    return sum;
  }

  private static int twiceSpin(long determinant) {
    return Long.bitCount(determinant) - 2 * Long.bitCount(determinant & 0x5555555555555555L);
  }

  private static List<SpinOrbital> spinOrbitals() {
    List<SpinOrbital> list = new ArrayList<>();
    for (Subshell shell : Subshell.ALL) {
      for (Orbital orbital : Orbital.allOf(shell)) {
        list.add(new SpinOrbital(shell, orbital.m(), false));
        list.add(new SpinOrbital(shell, orbital.m(), true));
      }
    }
    return List.copyOf(list);
  }
}
