package org.initio.engine.properties;

import java.util.ArrayList;
import java.util.List;
import org.initio.engine.functions.BasisOperation;
import org.initio.engine.linear.Matrix;
import org.initio.engine.linear.Vectors;
import org.initio.engine.result.OrbitalLevel;
import org.initio.engine.scf.Determinant;
import org.initio.engine.scf.Hamiltonian;
import org.initio.engine.scf.Orbitals;
import org.initio.engine.symmetry.PointGroup;

/** Names a determinant's orbitals in a point group, which the geometry need have only roughly. */
public final class OrbitalSpecies {
  /** Orbitals closer than this, such as the cores of like atoms, may be mixtures of species. */
  private static final double NEARLY_DEGENERATE = 0.01;

  private static final String UNKNOWN = "?";

  private final Determinant determinant;
  private final PointGroup group;
  private final List<BasisOperation> operations;

  public OrbitalSpecies(Determinant determinant, PointGroup group) {
    this.determinant = determinant;
    this.group = group;
    operations =
        group.operations().stream()
            .map(operation -> new BasisOperation(determinant.hamiltonian().basis(), operation))
            .toList();
  }

  /** The occupied orbitals of one spin and then its virtual ones. */
  public List<OrbitalLevel> levels(int spin) {
    Orbitals orbitals = determinant.orbitals().get(spin);
    double[] energies = orbitals.energies();
    double[][] overlaps = overlapsWithImages(orbitals.occupied().above(orbitals.virtual()));
    List<OrbitalLevel> levels = new ArrayList<>();
    while (levels.size() < energies.length) {
      for (String label : labelsFrom(levels.size(), energies, overlaps)) {
        int index = levels.size();
        levels.add(
            new OrbitalLevel(
                energies[index],
                index < orbitals.electrons() ? determinant.occupation() : 0,
                label));
      }
    }
    return levels;
  }

  /** The labels of the fewest orbitals from this one on that make up whole species. */
  private List<String> labelsFrom(int first, double[] energies, double[][] overlaps) {
    double[] characters = new double[operations.size()];
    for (int last = first;
        last < energies.length && Math.abs(energies[last] - energies[first]) < NEARLY_DEGENERATE;
        last++) {
      Vectors.addScaled(characters, 1, overlaps[last]);
      List<String> labels = group.labels(characters);
      if (!labels.isEmpty()) {
        List<String> own = new ArrayList<>();
        for (int i = first; i <= last; i++) {
          own.add(group.label(overlaps[i]));
        }
        return own.contains(UNKNOWN) || last - first == 8 ? labels : own;
      }
    }
    return List.of(group.label(overlaps[first]));
  }

  /** By orbital and operation. */
  private double[][] overlapsWithImages(Matrix orbitals) {
    Hamiltonian hamiltonian = determinant.hamiltonian();
    Matrix columns = orbitals.transposed();
    Matrix duals = hamiltonian.products().times(hamiltonian.integrals().overlap(), columns);
    double[][] byOperation = new double[operations.size()][];
    for (int g = 0; g < byOperation.length; g++) {
      byOperation[g] = operations.get(g).between(duals, columns);
    }
    return Matrix.ofRows(byOperation).transposed().toRows();
  }
}
