package org.initio.engine.scf;

import java.util.Arrays;
import java.util.List;
import org.initio.engine.symmetry.SymmetryOperation;
import org.initio.engine.theory.Reference;
import org.jspecify.annotations.Nullable;

/** Hands the steps of DIIS from one geometry to the next, where that is safe and memory allows. */
final class DiisHistory {
  private static final int DEEPEST = 30;
  private static final double SHARE_OF_MEMORY = 0.125;

  /** With fewer orbitals a cycle costs too little to be worth sparing. */
  private static final int FEWEST_ORBITALS = 50;

  private final ScfOptions options;
  private @Nullable Diis latest;
  private List<String> latestGroup = List.of();
  private long extraBytes;

  DiisHistory(ScfOptions options) {
    this.options = options;
  }

  /** The DIIS for a new geometry, given the memory beyond the least that an SCF needs. */
  Diis next(Hamiltonian hamiltonian, List<SymmetryOperation> operations, long spareBytes) {
    Diis earlier = latest;
    latest = null;
    extraBytes = 0;
    long size = hamiltonian.orbitals();
    long entryBytes =
        (options.reference() == Reference.RESTRICTED ? 2 : 4) * size * size * Double.BYTES;
    int depth = (int) Math.min(DEEPEST, SHARE_OF_MEMORY * spareBytes / entryBytes);
    // A state that is held by maximum overlap must not be mixed with anything else.
    if (options.occupation().isPresent()
        || options.reference() == Reference.RESTRICTED_OPEN
        || size < FEWEST_ORBITALS
        || depth < Diis.USUAL_DEPTH
        || !hamiltonian.orthonormal().isTriangular()) {
      return new Diis();
    }
    List<String> group =
        operations.stream().map(operation -> Arrays.toString(operation.image())).sorted().toList();
    // Steps from a geometry of another group would break the symmetry of the density.
    boolean fits = group.size() <= 1 || group.equals(latestGroup);
    Diis diis = new Diis(earlier != null && fits ? depth : Diis.USUAL_DEPTH);
    if (earlier != null && fits) {
      diis.inherit(earlier);
      extraBytes = (depth - Diis.USUAL_DEPTH) * entryBytes;
    }
    latest = diis;
    latestGroup = group;
    return diis;
  }

  /** What the latest DIIS may hold beyond the usual. */
  long extraBytes() {
    return extraBytes;
  }

  /** For an iteration that was slow, or that changed its state. */
  void forget() {
    latest = null;
  }
}
