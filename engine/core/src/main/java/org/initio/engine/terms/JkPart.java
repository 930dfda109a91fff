package org.initio.engine.terms;

import java.util.List;
import java.util.stream.IntStream;
import org.initio.engine.linear.Matrix;

/** One way of computing some of the Coulomb and exchange energy of a {@link JkBuilder}. */
sealed interface JkPart permits ExactJk, FittedCoulomb, FittedExchange {
  /** For a converging series of spin densities. */
  EnergyTerm.Value at(List<Matrix> densities);

  /** For changes of density, listed by change and then spin. */
  List<Matrix> potentials(List<Matrix> changes, int spins, JkBuilder.Weights weights);

  double[] gradient(List<Matrix> densities);

  /** Frees the stored ERIs. A later build computes them again. */
  void release();

  /** The energy of potentials that are linear in the densities. */
  static double meanTrace(List<Matrix> densities, List<Matrix> potentials) {
    return IntStream.range(0, densities.size())
            .mapToDouble(spin -> densities.get(spin).dot(potentials.get(spin)))
            .sum()
        / densities.size();
  }
}
