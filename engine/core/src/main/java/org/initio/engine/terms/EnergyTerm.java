package org.initio.engine.terms;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.initio.engine.linear.Matrix;
import org.initio.engine.symmetry.SymmetryOperation;

/**
 * One addend of the SCF energy at one geometry, as a function of the density matrices. Densities
 * come by spin and hold one electron in each orbital; a single one stands for both spins of a
 * closed shell. Derivatives by the nuclei are taken at fixed density matrices.
 */
public interface EnergyTerm {
  /**
   * The energy, and for each spin its derivative by that spin's density: the Fock matrix's part.
   *
   * @param uncertainty the error that an element of the potentials may have, if they are an {@link
   *     #estimate}
   */
  record Value(double energy, List<Matrix> potentials, double uncertainty) {
    public Value(double energy, List<Matrix> potentials) {
      this(energy, potentials, 0);
    }
  }

  /** How the two spins of a closed shell change. Separate spins are always {@link #ALIKE}. */
  enum SpinCoupling {
    ALIKE,
    /** The beta density changes by the opposite of the alpha density, as in a triplet. */
    OPPOSITE
  }

  /** The parts of an analytic Hessian. */
  interface SecondOrder {
    /** The derivatives of the potentials by one atom's position, by axis and then spin. */
    List<Matrix> potentialDerivatives(int atom);

    Matrix hessian();
  }

  Value at(List<Matrix> densities);

  /** For a converging series of densities: a value whose uncertainty is within a tolerance. */
  default Value estimate(List<Matrix> densities, double tolerance) {
    return at(densities);
  }

  /**
   * This term for one SCF, whose point group may be dropped at any time. While it is in use, the
   * densities are totally symmetric, and a term that is not {@link #isInvariant} may give
   * skeletons.
   */
  default EnergyTerm under(Supplier<List<SymmetryOperation>> groupInUse) {
    return this;
  }

  /**
   * The linear response of the potentials. It takes changes of density, listed by change and then
   * spin, and gives the changes of potential in the same order.
   */
  UnaryOperator<List<Matrix>> response(List<Matrix> densities, SpinCoupling coupling);

  /** Under a point group, only its totally symmetric part is meaningful. */
  double[] gradient(List<Matrix> densities);

  /**
   * False if the term has small errors that depend on how the molecule is turned, as a grid has.
   * The caller then averages them over the point group, and takes their torque out of the gradient.
   */
  default boolean isInvariant() {
    return true;
  }

  /** Empty if the term has no analytic Hessian, so that gradients must be differenced. */
  default Optional<SecondOrder> secondOrder(List<Matrix> densities) {
    return Optional.empty();
  }

  /**
   * If the term alters the repulsion of the electrons, matrices L of which each takes L(a, b) L(c,
   * d) from the ERI (ab|cd). Correlation methods need them.
   */
  default List<Matrix> repulsionFactors() {
    return List.of();
  }
}
