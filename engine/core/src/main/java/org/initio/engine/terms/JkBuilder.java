package org.initio.engine.terms;

import java.util.ArrayList;
import java.util.List;
import org.initio.engine.functions.BasisSymmetry;
import org.initio.engine.functions.MolecularBasis;
import org.initio.engine.integrals.Toolbox;
import org.initio.engine.linear.Matrix;
import org.initio.engine.linear.Orthonormaliser;
import org.initio.engine.linear.Vectors;
import org.initio.engine.repulsion.ShellPairs;
import org.initio.engine.symmetry.SymmetryOperation;
import org.initio.engine.theory.Functional;
import org.initio.engine.theory.Theory;
import org.jspecify.annotations.Nullable;

/**
 * The Coulomb (J) and exchange (K) matrices of a theory at one geometry, and their derivatives,
 * from exact or fitted ERIs. It owns the screening, the incremental builds, the use of the point
 * group, and the memory for stored ERIs. While the point group is in use, every density must be
 * totally symmetric.
 */
public final class JkBuilder implements AutoCloseable {
  /** The Schwarz threshold, relative to the accuracy wanted of the orbital gradient. */
  private static final double SCREENING = 1e-4;

  private final Toolbox tools;

  /**
   * One for each operator, the Coulomb operator first. They compute nothing until they are asked.
   */
  private final List<ExactJk> exact = new ArrayList<>();

  private final List<? extends JkPart> parts;
  private List<? extends JkPart> responding;
  private List<SymmetryOperation> operations;
  private @Nullable BasisSymmetry symmetry;
  private long memory;

  /**
   * The potential of each spin is coulomb J(both spins) - exchange K(that spin), where K is all the
   * exact exchange of the theory.
   */
  public record Weights(double coulomb, double exchange) {
    public static final Weights WHOLE = new Weights(1, 1);
  }

  /** What the exact parts share. */
  record Setting(
      MolecularBasis basis,
      Toolbox tools,
      double amplification,
      double accuracy,
      double threshold) {}

  /**
   * Prepares the builds.
   *
   * @param orthonormal of the basis; it tells how much errors in the ERIs are magnified
   * @param operations those that the geometry has exactly; may be empty
   * @param accuracy the orbital gradient that the SCF aims for
   * @param memory the bytes that ERIs may take
   */
  public JkBuilder(
      Theory theory,
      MolecularBasis basis,
      Toolbox tools,
      Orthonormaliser orthonormal,
      List<SymmetryOperation> operations,
      double accuracy,
      long memory) {
    this.tools = tools;
    this.memory = memory;
    this.operations = operations.size() > 1 ? operations : List.of();
    symmetry = operations.size() > 1 ? new BasisSymmetry(basis, operations) : null;
    double amplification = orthonormal.amplification();
    double conditioning = Math.max(1, amplification / (100.0 * orthonormal.rows().rows()));
    double threshold = Math.max(1e-14, accuracy * SCREENING / conditioning);
    Setting setting = new Setting(basis, tools, amplification, accuracy, threshold);
    Functional.ExactExchange exchange = theory.exactExchange();
    long share = exchange.isRangeSeparated() ? memory / 2 : memory;
    exact.add(
        new ExactJk(
            this, setting, Double.POSITIVE_INFINITY, new Weights(1, exchange.fullRange()), share));
    if (exchange.isRangeSeparated()) {
      exact.add(
          new ExactJk(
              this, setting, exchange.omega(), new Weights(0, exchange.longRange()), share));
    }
    parts = theory.isFitted() ? FittedParts.of(theory, basis, tools, threshold, memory) : exact;
    responding = parts;
  }

  /** Sums over these pairs are skeletons while the point group is in use. */
  public ShellPairs pairs() {
    return exact.get(0).pairs();
  }

  /** Of the point group while it is in use; else empty. */
  public List<SymmetryOperation> operations() {
    return operations;
  }

  /** The part of each density that this builder can take: all of it, or its symmetric part. */
  public List<Matrix> symmetricParts(List<Matrix> densities) {
    return symmetry == null ? densities : densities.stream().map(symmetry::averageDensity).toList();
  }

  /** Operators averaged over the point group while it is in use. */
  public List<Matrix> symmetrised(List<Matrix> skeletons) {
    return symmetry == null
        ? skeletons
        : skeletons.stream().map(symmetry::averageOperator).toList();
  }

  /** Goes on without the point group, which costs a new set of exact ERIs. */
  public void dropSymmetry() {
    if (symmetry != null) {
      symmetry = null;
      operations = List.of();
      exact.forEach(ExactJk::forgetPairs);
    }
  }

  /**
   * Takes memory from the ERIs for an analytic Hessian; false, with nothing changed, if there is
   * not so much. From then on the point group is not used, and responses come from exact ERIs, as
   * the other parts of the Hessian do.
   */
  public boolean setAside(long bytes) {
    if (bytes > memory) {
      return false;
    }
    memory -= bytes;
    dropSymmetry();
    responding.stream().filter(part -> !exact.contains(part)).forEach(JkPart::release);
    responding = exact;
    exact.forEach(part -> part.limitMemory(memory / exact.size()));
    tools.compute().slabs().keepAtMost(memory);
    return true;
  }

  /** For a converging series of spin densities. */
  public EnergyTerm.Value at(List<Matrix> densities) {
    List<EnergyTerm.Value> values = parts.stream().map(part -> part.at(densities)).toList();
    return new EnergyTerm.Value(
        values.stream().mapToDouble(EnergyTerm.Value::energy).sum(),
        EnergyTerms.sum(values, EnergyTerm.Value::potentials));
  }

  /** To at least seven digits, for changes of density listed by change and then spin. */
  public List<Matrix> potentials(List<Matrix> changes, int spins, Weights weights) {
    return EnergyTerms.sum(responding, part -> part.potentials(changes, spins, weights));
  }

  /** Under a point group, only its totally symmetric part is meaningful. */
  public double[] gradient(List<Matrix> densities) {
    double[] gradient = parts.get(0).gradient(densities);
    parts.stream()
        .skip(1)
        .forEach(part -> Vectors.addScaled(gradient, 1, part.gradient(densities)));
    return gradient;
  }

  /**
   * Always from exact ERIs. Ask before the point group is dropped, so that the Hessian can use it.
   */
  public EnergyTerm.SecondOrder secondOrder(List<Matrix> densities) {
    List<EnergyTerm.SecondOrder> each =
        exact.stream().map(part -> part.secondOrder(densities)).toList();
    return new EnergyTerm.SecondOrder() {
      @Override
      public List<Matrix> potentialDerivatives(int atom) {
        dropSymmetry();
        return EnergyTerms.sum(each, part -> part.potentialDerivatives(atom));
      }

      @Override
      public Matrix hessian() {
        return Matrix.sum(each, EnergyTerm.SecondOrder::hessian);
      }
    };
  }

  /** Frees the stored ERIs. A later build computes them again. */
  @Override
  public void close() {
    parts.forEach(JkPart::release);
    exact.forEach(JkPart::release);
  }
}
