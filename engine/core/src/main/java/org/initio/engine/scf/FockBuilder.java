package org.initio.engine.scf;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.initio.engine.linear.Matrix;
import org.initio.engine.symmetry.SymmetryOperation;
import org.initio.engine.terms.ElectronRepulsion;
import org.initio.engine.terms.EnergyTerm;
import org.initio.engine.terms.EnergyTerms;
import org.initio.engine.terms.JkBuilder;
import org.initio.engine.theory.Reference;

/** The Fock matrices at one geometry: the core Hamiltonian and the potentials of all terms. */
public final class FockBuilder implements AutoCloseable {
  /** How much looser the screening is where only the sign of a curvature matters. */
  private static final double ROUGHNESS = 1024;

  /** A density further than this from its average over the point group is built without it. */
  private static final double LARGEST_ASYMMETRY = 1e-4;

  /** The share of the orbital gradient that may be due to errors in the Fock matrices. */
  private static final double UNCERTAINTY = 0.3;

  /** The matrices of the basis's size that the iterations hold for each spin. */
  static final int MATRICES_PER_SPIN = 44;

  private final Hamiltonian hamiltonian;
  private final double accuracy;
  private final JkBuilder jk;
  private final List<EnergyTerm> terms;
  private boolean first = true;

  /**
   * The densities of each spin, their Fock matrices, and the total energy.
   *
   * @param uncertainty see {@link EnergyTerm.Value}
   */
  public record Fock(
      List<Matrix> densities, List<Matrix> matrices, double energy, double uncertainty) {}

  /** The arguments are those of {@link JkBuilder}. */
  FockBuilder(
      Hamiltonian hamiltonian, List<SymmetryOperation> operations, double accuracy, long memory) {
    this.hamiltonian = hamiltonian;
    this.accuracy = accuracy;

    jk =
        new JkBuilder(
            hamiltonian.theory(),
            hamiltonian.basis(),
            hamiltonian.tools(),
            hamiltonian.orthonormal(),
            operations,
            accuracy,
            memory);
    terms =
        Stream.concat(
                Stream.of(new ElectronRepulsion(jk)),
                hamiltonian.terms().stream().map(term -> term.under(jk::operations)))
            .toList();
  }

  public Hamiltonian hamiltonian() {
    return hamiltonian;
  }

  double accuracy() {
    return accuracy;
  }

  public JkBuilder jk() {
    return jk;
  }

  /** All of the energy but the core Hamiltonian and the repulsion of the nuclei. */
  public List<EnergyTerm> terms() {
    return terms;
  }

  /** To the accuracy of the SCF. */
  public Fock build(List<Matrix> spinDensities) {
    return build(spinDensities, 0);
  }

  /** Only as well as an iteration needs whose orbital gradient is about so large. */
  Fock build(List<Matrix> spinDensities, double error) {
    double tolerance = tolerance(error);
    List<Matrix> densities = symmetrised(spinDensities);
    List<EnergyTerm.Value> values =
        terms.stream().map(term -> term.estimate(densities, tolerance)).toList();
    List<Matrix> matrices = averaged(EnergyTerms.sum(values, EnergyTerm.Value::potentials));
    Matrix core = hamiltonian.integrals().core();
    double energy =
        hamiltonian.nuclearEnergy() + values.stream().mapToDouble(EnergyTerm.Value::energy).sum();
    for (int spin = 0; spin < densities.size(); spin++) {
      matrices.get(spin).addScaled(1, core);
      energy += 2 * densities.get(spin).dot(core) / densities.size();
    }
    return new Fock(
        densities,
        matrices,
        energy,
        values.stream().mapToDouble(EnergyTerm.Value::uncertainty).sum());
  }

  /** The uncertainty that Fock matrices may have beside an orbital gradient. */
  double tolerance(double error) {
    return UNCERTAINTY * Math.max(accuracy, error);
  }

  /** Builds the Fock matrices of some occupied orbitals; see {@link Determinant}. */
  Determinant determinant(Reference reference, List<Matrix> occupied) {
    return determinant(reference, occupied, 0);
  }

  /** Likewise, as well as an orbital gradient of about this size needs. */
  Determinant determinant(Reference reference, List<Matrix> occupied, double error) {
    return new Determinant(
        this, reference, occupied, build(hamiltonian.densities(occupied), error));
  }

  /** The change in the Fock matrices for any changes of density, listed by change and then spin. */
  UnaryOperator<List<Matrix>> response(List<Matrix> densities) {
    UnaryOperator<List<Matrix>> response = sumOfResponses(densities, EnergyTerm.SpinCoupling.ALIKE);
    return changes -> {
      jk.dropSymmetry();
      return response.apply(changes);
    };
  }

  /**
   * Likewise, but only well enough to judge stability, and to the symmetric parts of the changes
   * while the point group is in use.
   */
  UnaryOperator<List<Matrix>> roughResponse(
      List<Matrix> densities, EnergyTerm.SpinCoupling coupling) {
    return roughly(sumOfResponses(densities, coupling));
  }

  /** J of one density, as roughly, times the share of exact exchange. */
  Matrix roughCoulomb(Matrix density) {
    JkBuilder.Weights oneSpin =
        new JkBuilder.Weights(0.5 * hamiltonian.theory().exactExchange().effectiveFraction(), 0);
    return roughly(changes -> jk.potentials(changes, 1, oneSpin)).apply(List.of(density)).get(0);
  }

  /** Frees the stored integrals. A later build computes them again. */
  @Override
  public void close() {
    jk.close();
  }

  private UnaryOperator<List<Matrix>> sumOfResponses(
      List<Matrix> densities, EnergyTerm.SpinCoupling coupling) {
    List<UnaryOperator<List<Matrix>>> responses =
        terms.stream().map(term -> term.response(densities, coupling)).toList();
    return changes -> averaged(EnergyTerms.sum(responses, response -> response.apply(changes)));
  }

  private List<Matrix> averaged(List<Matrix> potentials) {
    return hamiltonian.isInvariant() ? potentials : jk.symmetrised(potentials);
  }

  /** A response is linear, and screening drops more ERIs for a small density. */
  private UnaryOperator<List<Matrix>> roughly(UnaryOperator<List<Matrix>> response) {
    return changes ->
        scaled(response.apply(scaled(jk.symmetricParts(changes), 1 / ROUGHNESS)), ROUGHNESS);
  }

  private static List<Matrix> scaled(List<Matrix> matrices, double factor) {
    return matrices.stream().map(matrix -> matrix.times(factor)).toList();
  }

  /** The point group is used for as long as the densities have it. */
  private List<Matrix> symmetrised(List<Matrix> densities) {
    // The first density is only a guess, often from a geometry with less symmetry.
    double allowed = (first ? 100 : 1) * LARGEST_ASYMMETRY;
    first = false;
    List<Matrix> averages = jk.symmetricParts(densities);
    for (int spin = 0; spin < densities.size() && !jk.operations().isEmpty(); spin++) {
      if (averages.get(spin).minus(densities.get(spin)).largestMagnitude() > allowed) {
        jk.dropSymmetry();
        return densities;
      }
    }
    return averages;
  }
}
