package org.initio.engine.symmetry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/** Characters of the cubic and icosahedral groups, from the angles of their operations. */
final class PolyhedralTable {
  private final List<SymmetryOperation> operations;
  private final boolean centred;

  PolyhedralTable(List<SymmetryOperation> operations) {
    this.operations = operations;
    centred = CharacterTable.indexOfInversion(operations) >= 0;
  }

  CharacterTable table() {
    int rotations = operations.size() / (centred ? 2 : 1);
    String suffix = centred ? "h" : "";
    if (rotations == 60) {
      return new CharacterTable("I" + suffix, withParity(icosahedral()));
    }
    if (rotations == 12) {
      return new CharacterTable("T" + suffix, withParity(tetrahedral()));
    }
    // The proper parts of the operations of Td are the group O, with the same labels.
    boolean td = !centred && !operations.stream().allMatch(SymmetryOperation::isProper);
    return new CharacterTable(td ? "Td" : "O" + suffix, withParity(octahedral()));
  }

  /** The s, p and d orbitals of an atom in Ih, and the pieces of its f and g orbitals. */
  CharacterTable atomTable() {
    Map<String, String> letters =
        Map.of("ag", "s", "t1u", "p", "hg", "d", "t2u", "f", "gu", "f", "gg", "g");
    List<Irrep> irreps = new ArrayList<>();
    for (Irrep irrep : table().irreps()) {
      irreps.add(new Irrep(letters.getOrDefault(irrep.label(), "?"), irrep.characters()));
    }
    return new CharacterTable("Kh", irreps);
  }

  private List<Irrep> tetrahedral() {
    return List.of(
        irrep("a", operation -> 1),
        irrep("e", operation -> harmonic(2, operation, 1) - harmonic(1, operation, 1)),
        irrep("t", operation -> harmonic(1, operation, 1)));
  }

  private List<Irrep> octahedral() {
    // The tetrahedral half of O is the set of its squares.
    List<double[][]> squares =
        operations.stream()
            .map(each -> Rotations.product(each.rotation(), each.rotation()))
            .toList();
    ToDoubleFunction<SymmetryOperation> a2 =
        operation ->
            Rotations.indexOf(squares, Rotations.properPart(operation.rotation())) >= 0 ? 1 : -1;
    ToDoubleFunction<SymmetryOperation> t2 =
        operation -> a2.applyAsDouble(operation) * harmonic(1, operation, 1);
    return List.of(
        irrep("a1", operation -> 1),
        irrep("a2", a2),
        irrep("e", operation -> harmonic(2, operation, 1) - t2.applyAsDouble(operation)),
        irrep("t1", operation -> harmonic(1, operation, 1)),
        irrep("t2", t2));
  }

  /** The seventh power exchanges C5 with its square and keeps C2 and C3, which makes t2 of t1. */
  private List<Irrep> icosahedral() {
    return List.of(
        irrep("a", operation -> 1),
        irrep("t1", operation -> harmonic(1, operation, 1)),
        irrep("t2", operation -> harmonic(1, operation, 7)),
        irrep("g", operation -> harmonic(3, operation, 1) - harmonic(1, operation, 7)),
        irrep("h", operation -> harmonic(2, operation, 1)));
  }

  /** The character of the harmonics of degree l under a power of an operation's proper part. */
  private static double harmonic(int l, SymmetryOperation operation, int power) {
    double angle = power * Rotations.angle(operation.rotation());
    double character = 1;
    for (int m = 1; m <= l; m++) {
      character += 2 * Math.cos(m * angle);
    }
    return character;
  }

  private Irrep irrep(String label, ToDoubleFunction<SymmetryOperation> character) {
    return new Irrep(label, operations.stream().mapToDouble(character).toArray());
  }

  private List<Irrep> withParity(List<Irrep> irreps) {
    if (!centred) {
      return irreps;
    }
    List<Irrep> both = new ArrayList<>();
    for (Irrep irrep : irreps) {
      double[] odd = new double[operations.size()];
      Arrays.setAll(odd, g -> irrep.characters()[g] * (operations.get(g).isProper() ? 1 : -1));
      both.add(new Irrep(irrep.label() + "g", irrep.characters()));
      both.add(new Irrep(irrep.label() + "u", odd));
    }
    return both;
  }
}
