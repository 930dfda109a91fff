package org.initio.engine.driver;

import java.util.Arrays;
import java.util.List;
import org.initio.engine.densityfit.FitSize;
import org.initio.engine.functions.MolecularBasis;
import org.initio.engine.functions.Shell;
import org.initio.engine.molecule.Molecule;
import org.initio.engine.terms.FittedParts;
import org.initio.engine.theory.Theory;

/**
 * Roughly how many products of two basis functions overlap enough to matter.
 *
 * @param functions the pairs of contracted functions
 * @param primitives the pairs of primitive shells, weighted by the work that each makes
 * @param equivalents how many atoms there are for each that symmetry leaves unique
 */
record PairCount(double functions, double primitives, double equivalents) {
  /** In a large molecule, so many atoms stand for all. */
  private static final int SAMPLED_ATOMS = 60;

  private static final double NEGLIGIBLE_DECAY = 10;

  /** In square bohr. */
  private static final double OUT_OF_REACH = 400;

  /** A function in a large molecule overlaps those of about twice so many atoms. */
  private static final double ATOMS_IN_REACH = 17;

  /** A fit keeps pairs that the exact ERIs screen away against most partners. */
  private static final double KEPT_IN_A_FIT = 1.3;

  /** For a molecule of the usual compactness, whatever its geometry. */
  static PairCount ofFormula(MolecularBasis basis) {
    double size = basis.size();
    double functions = size * size / (2 + basis.molecule().size() / ATOMS_IN_REACH);
    return new PairCount(functions, 0.85 * functions, 1);
  }

  FitSize fitSize(Theory theory, MolecularBasis basis) {
    return FittedParts.size(theory, basis, KEPT_IN_A_FIT * functions);
  }

  static PairCount of(MolecularBasis basis) {
    Molecule molecule = basis.molecule();
    int samples = Math.min(SAMPLED_ATOMS, molecule.size());
    // Sampling in order of size keeps the share of each element.
    Integer[] atoms = new Integer[molecule.size()];
    Arrays.setAll(atoms, atom -> atom);
    Arrays.sort(atoms, (a, b) -> molecule.element(a).compareTo(molecule.element(b)));
    double[] counts = new double[2];
    for (int sample = 0; sample < samples; sample++) {
      int atom = atoms[(int) ((sample + 0.5) * atoms.length / samples)];
      for (int other = 0; other < atoms.length; other++) {
        double distance = molecule.position(atom).distance(molecule.position(other));
        if (distance * distance < OUT_OF_REACH) {
          count(basis.shellsOn(atom), basis.shellsOn(other), distance * distance, counts);
        }
      }
    }
    double scale = 0.5 * atoms.length / samples;
    return new PairCount(scale * counts[0], scale * counts[1], equivalents(molecule));
  }

  /** Atoms count as equivalent if their distances to all others have the same sum. */
  private static double equivalents(Molecule molecule) {
    if (molecule.size() > SAMPLED_ATOMS) {
      return 1;
    }
    double[] sums = new double[molecule.size()];
    for (int atom = 0; atom < sums.length; atom++) {
      for (int other = 0; other < sums.length; other++) {
        sums[atom] +=
            molecule.element(other).atomicNumber()
                * molecule.position(atom).distance(molecule.position(other));
      }
    }
    Arrays.sort(sums);
    int unique = 1;
    for (int i = 1; i < sums.length; i++) {
      unique += sums[i] - sums[i - 1] > 1e-6 * sums[i] ? 1 : 0;
    }
    return (double) sums.length / unique;
  }

  private static void count(List<Shell> left, List<Shell> right, double square, double[] counts) {
    for (Shell first : left) {
      for (Shell second : right) {
        int overlapping = 0;
        for (double a : first.exponents()) {
          for (double b : second.exponents()) {
            overlapping += a * b * square < NEGLIGIBLE_DECAY * (a + b) ? 1 : 0;
          }
        }
        int functions = first.size() * second.size();
        counts[0] += overlapping > 0 ? functions : 0;
        counts[1] += overlapping * Math.sqrt(functions);
      }
    }
  }
}
