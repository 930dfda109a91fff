package org.initio.engine.scf;

import java.util.List;
import org.initio.engine.functions.MolecularBasis;
import org.initio.engine.integrals.NuclearRepulsion;
import org.initio.engine.integrals.OneElectron;
import org.initio.engine.integrals.Toolbox;
import org.initio.engine.linear.Matrix;
import org.initio.engine.linear.Orthonormaliser;
import org.initio.engine.linear.Products;
import org.initio.engine.potentials.CorePotentials;
import org.initio.engine.terms.EnergyTerm;
import org.initio.engine.terms.EnergyTerms;
import org.initio.engine.theory.Theory;

/**
 * The parts of the problem at one geometry that the SCF does not change.
 *
 * @param integrals whose core matrix includes the effective core potentials
 * @param terms the further addends of the energy, other than the repulsion of the electrons
 */
public record Hamiltonian(
    Theory theory,
    MolecularBasis basis,
    Toolbox tools,
    OneElectron integrals,
    Orthonormaliser orthonormal,
    CorePotentials potentials,
    List<EnergyTerm> terms,
    double nuclearEnergy) {
  public static Hamiltonian of(Theory theory, MolecularBasis basis, Toolbox tools) {
    OneElectron integrals = OneElectron.of(basis, tools.expansions(), tools.compute());
    var potentials =
        new CorePotentials(basis, tools.expansions(), tools.compute(), tools.products());
    potentials.addMatrix(integrals.core());
    return new Hamiltonian(
        theory,
        basis,
        tools,
        integrals,
        Orthonormaliser.of(integrals.overlap(), tools.products()),
        potentials,
        EnergyTerms.of(theory, basis, tools),
        NuclearRepulsion.energy(basis));
  }

  public Products products() {
    return tools.products();
  }

  /** See {@link EnergyTerm#isInvariant}. */
  public boolean isInvariant() {
    return terms.stream().allMatch(EnergyTerm::isInvariant);
  }

  /** See {@link EnergyTerm#repulsionFactors}. */
  public List<Matrix> repulsionFactors() {
    return terms.stream().flatMap(term -> term.repulsionFactors().stream()).toList();
  }

  /** The number of orbitals: that of the basis functions, less any nearly dependent ones. */
  public int orbitals() {
    return orthonormal.rows().rows();
  }

  /** A symmetric operator over the orthonormal combinations. */
  Matrix inOrthonormalBasis(Matrix operator) {
    return products().inBasis(orthonormal.rows(), operator);
  }

  /** Orbitals over the basis functions, from their rows over the orthonormal combinations. */
  Matrix coefficients(Matrix orbitals) {
    return products().times(orbitals, orthonormal.rows());
  }

  /** The inverse of {@link #coefficients}. */
  Matrix overOrthonormalBasis(Matrix coefficients) {
    return products().between(coefficients, integrals.overlap(), orthonormal.rows());
  }

  /** By spin, the density of one electron in each orbital over the orthonormal combinations. */
  List<Matrix> densities(List<Matrix> occupied) {
    return occupied.stream()
        .map(this::coefficients)
        .map(c -> products().transposedGram(c))
        .toList();
  }

  /** Orthonormal rows that span the same space. */
  Matrix orthonormalised(Matrix orbitals) {
    return products()
        .times(Orthonormaliser.of(products().gram(orbitals), products()).rows(), orbitals);
  }
}
