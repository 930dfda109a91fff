package org.initio.engine.terms;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.initio.engine.linear.Matrix;

/** The Coulomb energy of a determinant, and the share of exact exchange that its theory has. */
public record ElectronRepulsion(JkBuilder builder) implements EnergyTerm {
  @Override
  public Value at(List<Matrix> densities) {
    return builder.at(densities);
  }

  @Override
  public UnaryOperator<List<Matrix>> response(List<Matrix> densities, SpinCoupling coupling) {
    JkBuilder.Weights coupled = new JkBuilder.Weights(coupling == SpinCoupling.ALIKE ? 1 : 0, 1);
    return changes -> builder.potentials(changes, densities.size(), coupled);
  }

  @Override
  public double[] gradient(List<Matrix> densities) {
    return builder.gradient(densities);
  }

  @Override
  public Optional<SecondOrder> secondOrder(List<Matrix> densities) {
    return Optional.of(builder.secondOrder(densities));
  }
}
