package org.initio.engine.correlation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.initio.engine.linear.Matrix;

/**
 * The single and double excitations of a determinant whose spins share their orbitals. A flat
 * vector holds the reference's coefficient, the singles and the doubles. For a closed shell it
 * holds only the alpha singles and the doubles of unlike spins, which determine a singlet.
 *
 * @param orbitals those not frozen, as rows: doubly occupied, singly occupied, empty
 * @param alpha the electrons of that spin in them
 */
record CiSpace(Matrix orbitals, int alpha, int beta) {
  /** The spin of i and a, and that of j and b; 0 is alpha. */
  record Spins(int first, int second) {
    boolean alike() {
      return first == second;
    }

    Spins swapped() {
      return new Spins(second, first);
    }
  }

  /**
   * A vector taken apart.
   *
   * @param singles by spin, over "ia"
   * @param doubles by both spins, over "iajb"; antisymmetric if they are alike
   */
  record Parts(double reference, Tensor[] singles, Tensor[][] doubles) {
    Tensor of(Spins spins) {
      return doubles[spins.first][spins.second];
    }
  }

  private static final Spins UNLIKE = new Spins(0, 1);

  boolean closedShell() {
    return alpha == beta;
  }

  /** The spins whose singles are stored. */
  int spins() {
    return closedShell() ? 1 : 2;
  }

  List<Spins> storedDoubles() {
    return closedShell() ? List.of(UNLIKE) : List.of(UNLIKE, new Spins(0, 0), new Spins(1, 1));
  }

  int occupied(int spin) {
    return spin == 0 ? alpha : beta;
  }

  int virtual(int spin) {
    return orbitals.rows() - occupied(spin);
  }

  Matrix occupiedOrbitals(int spin) {
    return orbitals.rowRange(0, occupied(spin));
  }

  Matrix virtualOrbitals(int spin) {
    return orbitals.rowRange(occupied(spin), orbitals.rows());
  }

  Tensor zeros(Spins spins) {
    return Tensor.zeros(
        occupied(spins.first), virtual(spins.first), occupied(spins.second), virtual(spins.second));
  }

  double[] flatten(double reference, IntFunction<Tensor> singles, Function<Spins, Tensor> doubles) {
    List<double[]> pieces = new ArrayList<>();
    for (int spin = 0; spin < spins(); spin++) {
      pieces.add(singles.apply(spin).data());
    }
    storedDoubles().forEach(spins -> pieces.add(doubles.apply(spins).data()));
    double[] flat = new double[1 + pieces.stream().mapToInt(piece -> piece.length).sum()];
    flat[0] = reference;
    int at = 1;
    for (double[] piece : pieces) {
      System.arraycopy(piece, 0, flat, at, piece.length);
      at += piece.length;
    }
    return flat;
  }

  Parts parts(double[] flat) {
    Tensor[] singles = new Tensor[2];
    Tensor[][] doubles = new Tensor[2][2];
    int at = 1;
    for (int spin = 0; spin < spins(); spin++) {
      singles[spin] = Tensor.zeros(occupied(spin), virtual(spin));
      at = fill(singles[spin], flat, at);
    }
    for (Spins spins : storedDoubles()) {
      doubles[spins.first][spins.second] = zeros(spins);
      at = fill(doubles[spins.first][spins.second], flat, at);
    }
    if (closedShell()) {
      singles[1] = singles[0];
      doubles[1][0] = doubles[0][1];
      doubles[0][0] = antisymmetrised(doubles[0][1]);
      doubles[1][1] = doubles[0][0];
    } else {
      doubles[1][0] = doubles[0][1].reordered("iajb", "jbia");
    }
    return new Parts(flat[0], singles, doubles);
  }

  /** The vector whose plain dot product with another is their overlap. */
  double[] dual(double[] flat) {
    Parts parts = parts(flat);
    return flatten(
        parts.reference,
        spin -> parts.singles[spin].times(closedShell() ? 2 : 1),
        spins ->
            closedShell()
                ? parts.doubles[0][0].add(1, parts.of(spins))
                : parts.of(spins).times(spins.alike() ? 0.25 : 1));
  }

  /** True if swapping the two electrons leads back to the same stored block. */
  boolean isOwnMirror(Spins spins) {
    return closedShell() || spins.alike();
  }

  /** Adds the mirror image, and for like spins both exchanges: P(ij) P(ab). */
  static Tensor completed(Spins spins, Tensor half, Tensor mirror) {
    Tensor sum = mirror.reordered("jbia", "iajb").add(1, half);
    return spins.alike() ? antisymmetrised(sum) : sum;
  }

  private static Tensor antisymmetrised(Tensor doubles) {
    return new Tensor(doubles.shape(), Arrays.copyOf(doubles.data(), doubles.data().length))
        .add("iajb", -1, doubles, "ibja");
  }

  private static int fill(Tensor tensor, double[] flat, int at) {
    System.arraycopy(flat, at, tensor.data(), 0, tensor.data().length);
    return at + tensor.data().length;
  }
}
