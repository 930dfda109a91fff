package org.initio.engine.scf;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.initio.engine.linear.Matrix;
import org.initio.engine.linear.Products;
import org.initio.engine.linear.SymmetricEigen;
import org.initio.engine.theory.Reference;

/** A rule for which eigenvectors of the Fock matrices to occupy, all over the orthonormal basis. */
interface OccupationRule {
  /** By spin, from matrices extrapolated from those of the current determinant. */
  List<Matrix> diagonaliseAndOccupy(List<Matrix> focks, Determinant current);

  /** The aufbau rule. */
  static OccupationRule aufbau(List<Aufbau> spins) {
    return (focks, current) -> {
      List<Matrix> occupied = new ArrayList<>();
      for (int spin = 0; spin < focks.size(); spin++) {
        occupied.add(
            spins.get(spin).occupied(focks.get(spin), Math.min(1e-4, 0.03 * current.error())));
      }
      return occupied;
    };
  }

  /**
   * The aufbau rule for ROHF. The eigenvalues of open orbitals are arbitrary, so these are ranked
   * by the energy of an alpha electron in them.
   */
  static OccupationRule rohfAufbau(int alpha, int beta) {
    return (focks, current) -> {
      Matrix vectors = SymmetricEigen.of(focks.get(0), current.hamiltonian().products()).vectors();
      Matrix closed = vectors.rowRange(0, beta);
      Matrix rest = vectors.rowRange(beta, vectors.rows());
      Matrix fock = current.hamiltonian().inOrthonormalBasis(current.focks().get(0));
      Matrix ranked = ranked(rest, fock, current.hamiltonian().products());
      return List.of(closed.above(ranked.rowRange(0, alpha - beta)), closed);
    };
  }

  /**
   * The maximum overlap method (MOM): the orbitals most like those of a fixed model (Barca, Gilbert
   * and Gill 2018).
   */
  static OccupationRule maximumOverlap(Determinant model) {
    Products products = model.hamiltonian().products();
    List<Matrix> negativeProjectors =
        model.occupied().stream()
            .map(orbitals -> products.transposedGram(orbitals).times(-1))
            .toList();
    return (focks, current) -> {
      List<Matrix> occupied = new ArrayList<>();
      for (int spin = 0; spin < focks.size(); spin++) {
        Matrix vectors = SymmetricEigen.of(withoutRounding(focks.get(spin)), products).vectors();
        occupied.add(
            ranked(vectors, negativeProjectors.get(spin), products)
                .rowRange(0, model.occupied().get(spin).rows()));
      }
      if (model.reference() != Reference.RESTRICTED_OPEN) {
        return occupied;
      }
      Matrix closedFirst = ranked(occupied.get(0), negativeProjectors.get(1), products);
      return List.of(closedFirst, closedFirst.rowRange(0, model.occupied().get(1).rows()));
    };
  }

  /**
   * In an excited state the elements that symmetry forbids grow from cycle to cycle, until it falls
   * into a lower one. They cannot while they are exactly zero.
   */
  private static Matrix withoutRounding(Matrix fock) {
    double[] kept = Arrays.stream(fock.data()).map(x -> Math.abs(x) < 1e-9 ? 0 : x).toArray();
    return new Matrix(fock.rows(), fock.columns(), kept);
  }

  /** The rows in rising order of an operator's expectation value. */
  private static Matrix ranked(Matrix rows, Matrix operator, Products products) {
    Matrix values = products.between(rows, operator, rows);
    return rows.selectRows(
        IntStream.range(0, rows.rows())
            .boxed()
            .sorted(Comparator.comparingDouble(i -> values.get(i, i)))
            .toList());
  }
}
