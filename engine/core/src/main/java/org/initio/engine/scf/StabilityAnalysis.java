package org.initio.engine.scf;

import java.util.List;
import java.util.function.IntPredicate;
import org.initio.engine.context.Progress;
import org.initio.engine.functions.MolecularBasis;
import org.initio.engine.linear.Cholesky;
import org.initio.engine.linear.Matrix;
import org.initio.engine.linear.Products;
import org.initio.engine.request.StabilityCheck;
import org.initio.engine.result.Stability;
import org.initio.engine.terms.EnergyTerm;
import org.initio.engine.theory.Reference;
import org.jspecify.annotations.Nullable;

/** The stability analysis of one converged determinant. Each part is done when first needed. */
public final class StabilityAnalysis {
  /** In hartree. A closed shell with a smaller gap may be on a saddle point. */
  private static final double SMALL_GAP = 0.25;

  /** The same without exact exchange, which is most of a Hartree-Fock gap. */
  private static final double SMALL_KOHN_SHAM_GAP = 0.04;

  /** In hartree. Relaxing the orbitals of a triplet this close may bring it below the singlet. */
  private static final double LOW_TRIPLET = 0.07;

  /** The square of the spin, half way from a pure doublet to one with a pair wholly broken. */
  private static final double BROKEN_DOUBLET = 1.25;

  /** A curvature that a full search might turn negative. */
  private static final double SOFT = 0.08;

  /** Up to this many functions a full search costs too little to be worth sparing. */
  private static final int SMALL_BASIS = 128;

  private enum Depth {
    NONE,
    QUICK,
    SEARCH
  }

  private final Determinant determinant;
  private final ScfOptions options;
  private final boolean slow;
  private final double descent;
  private @Nullable Depth depth;
  private @Nullable Boolean frozenTripletIsLow;
  private @Nullable OrbitalHessianRoot internal;
  private @Nullable Stability verdict;

  StabilityAnalysis(Determinant determinant, ScfOptions options, boolean slow, double descent) {
    this.determinant = determinant;
    this.options = options;
    this.slow = slow;
    this.descent = descent;
  }

  /** Roughly the Fock builds that it takes where it can be foreseen: for an open shell. */
  public static int expectedBuilds(MolecularBasis basis) {
    if (basis.molecule().multiplicity() == 1) {
      return 0;
    }
    boolean rivals =
        basis.size() <= SMALL_BASIS
            && basis.molecule().atoms().stream()
                .anyMatch(atom -> isTransitionMetal(atom.element().atomicNumber()));
    return rivals ? 200 : 20;
  }

  public ScfOptions options() {
    return options;
  }

  /** The energy gained by following instabilities, here or at earlier geometries. */
  public double descent() {
    return descent;
  }

  /** True if there is cause to look, and a solution of the same method lies below this one. */
  public boolean unstable() {
    return depth() != Depth.NONE && internal().unstable();
  }

  public Stability verdict() {
    if (verdict == null) {
      verdict = judge();
    }
    return verdict;
  }

  /** True for a closed shell that shows signs of a triplet near or below it. */
  public boolean hasLowTriplet() {
    return canFlipASpin()
        && (determinant.reference() != Reference.RESTRICTED
            || (verdict() == Stability.UNSTABLE_TOWARDS_UHF && depth() == Depth.SEARCH)
            || frozenTripletIsLow());
  }

  /** True for a doublet that has begun to break a pair, or may do so at little cost. */
  public boolean mayHaveLowQuartet() {
    return canFlipASpin()
        && (determinant.reference() == Reference.RESTRICTED_OPEN
            || determinant.spinSquared() > BROKEN_DOUBLET
            || contains(StabilityAnalysis::isTransitionMetal));
  }

  private boolean canFlipASpin() {
    return determinant.occupied().get(determinant.spins() - 1).rows() > 0
        && determinant.orbitals().get(0).virtual().rows() > 0;
  }

  /** True if the SCF was slow, here or at an earlier geometry. */
  boolean slow() {
    return slow;
  }

  /** Determinants of lower energy, not converged, if there is cause to look and any are found. */
  List<Determinant> lower() {
    List<Determinant> downhill = unstable() ? internal().below(determinant) : List.of();
    boolean rivalsLikely =
        determinant.reference() != Reference.RESTRICTED
            && contains(StabilityAnalysis::isTransitionMetal)
            && (isSmall() || options.stability() == StabilityCheck.FOLLOW);
    return downhill.isEmpty() && rivalsLikely
        ? OrbitalSwapSearch.below(determinant).stream().toList()
        : downhill;
  }

  private Stability judge() {
    if (depth() == Depth.NONE) {
      return Stability.NOT_EXAMINED;
    }
    if (unstable()) {
      return Stability.UNSTABLE;
    }
    if (determinant.reference() == Reference.RESTRICTED && towardsUhf().unstable()) {
      return Stability.UNSTABLE_TOWARDS_UHF;
    }
    return depth() == Depth.SEARCH ? Stability.STABLE : Stability.NO_SIGN_OF_INSTABILITY;
  }

  private Depth depth() {
    if (depth == null) {
      depth =
          switch (options.stability()) {
            case OFF -> Depth.NONE;
            case FOLLOW, REPORT -> Depth.SEARCH;
            case AUTO -> options.occupation().isPresent() ? Depth.NONE : cause();
          };
    }
    return depth;
  }

  private Depth cause() {
    // Compounds of krypton and xenon are unstable towards UHF even when their gap is wide.
    boolean awkward = contains(z -> isTransitionMetal(z) || z == 36 || z == 54 || z == 86);
    double exchange = options.theory().exactExchange().effectiveFraction();
    double smallGap = exchange * SMALL_GAP + (1 - exchange) * SMALL_KOHN_SHAM_GAP;
    if (slow
        || determinant.reference() != Reference.RESTRICTED
        || determinant.orbitals().get(0).smallestGap() < smallGap
        || (awkward && isSmall())
        || frozenTripletIsLow()) {
      return Depth.SEARCH;
    }
    return awkward ? Depth.QUICK : Depth.NONE;
  }

  private OrbitalHessianRoot internal() {
    if (internal == null && depth() == Depth.QUICK) {
      internal =
          OrbitalHessianRoot.quickSearch(
              OrbitalHessian.rough(determinant, EnergyTerm.SpinCoupling.ALIKE),
              determinant.hamiltonian());
      depth = internal.curvature() < SOFT ? Depth.SEARCH : Depth.QUICK;
      internal = depth == Depth.QUICK ? internal : null;
    }
    if (internal == null) {
      internal = search(RotationModel.of(determinant));
    }
    return internal;
  }

  private OrbitalHessianRoot towardsUhf() {
    RotationModel model = OrbitalHessian.rough(determinant, EnergyTerm.SpinCoupling.OPPOSITE);
    return depth() == Depth.SEARCH
        ? search(model)
        : OrbitalHessianRoot.quickSearch(model, determinant.hamiltonian());
  }

  private OrbitalHessianRoot search(RotationModel model) {
    Hamiltonian hamiltonian = determinant.hamiltonian();
    hamiltonian.tools().compute().context().report(new Progress.Phase("Stability analysis", 0, 0));
    determinant.fockBuilder().jk().dropSymmetry();
    return OrbitalHessianRoot.search(model, hamiltonian);
  }

  /**
   * The triplets made from the highest occupied orbital, with the others frozen, lie at the
   * eigenvalues of the gaps less that orbital's Coulomb field (Hunt and Goddard 1969). This costs
   * one Fock build, or none without exact exchange, which that field comes from.
   */
  private boolean frozenTripletIsLow() {
    Orbitals orbitals = determinant.orbitals().get(0);
    if (options.theory().exactExchange().effectiveFraction() == 0) {
      return orbitals.smallestGap() <= LOW_TRIPLET;
    }
    if (frozenTripletIsLow == null && Double.isFinite(orbitals.smallestGap())) {
      Products products = determinant.hamiltonian().products();
      int highest = orbitals.electrons() - 1;
      Matrix hole = orbitals.occupied().rowRange(highest, highest + 1);
      Matrix coulomb = determinant.fockBuilder().roughCoulomb(products.transposedGram(hole));
      Matrix margins = products.inBasis(orbitals.virtual(), coulomb).times(-1);
      for (int a = 0; a < margins.rows(); a++) {
        margins.add(a, a, orbitals.gap(highest, a) - LOW_TRIPLET);
      }
      frozenTripletIsLow = Cholesky.of(margins, 0, products).dropped() > 0;
    }
    return Boolean.TRUE.equals(frozenTripletIsLow);
  }

  /** True if a full search for a lower state costs little. */
  public boolean isSmall() {
    return determinant.hamiltonian().basis().size() <= SMALL_BASIS;
  }

  private boolean contains(IntPredicate atomicNumbers) {
    return determinant.hamiltonian().basis().molecule().atoms().stream()
        .anyMatch(atom -> atomicNumbers.test(atom.element().atomicNumber()));
  }

  /** The d and f blocks. */
  static boolean isTransitionMetal(int z) {
    return (z >= 21 && z <= 30) || (z >= 39 && z <= 48) || (z >= 57 && z <= 80);
  }
}
