package org.initio.engine.terms;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.initio.engine.integrals.Toolbox;
import org.initio.engine.linear.Matrix;
import org.initio.engine.repulsion.CoulombAndExchange;
import org.initio.engine.repulsion.EriDerivatives;
import org.initio.engine.repulsion.SemidirectJk;
import org.initio.engine.repulsion.ShellPairs;
import org.initio.engine.repulsion.TwoParticleDensity;
import org.initio.engine.symmetry.SymmetryOperation;
import org.initio.engine.terms.JkBuilder.Weights;
import org.jspecify.annotations.Nullable;

/** Coulomb and exchange matrices from the exact ERIs of one operator, erf(omega r) / r. */
final class ExactJk implements JkPart {
  /**
   * The single-precision store changes the orbital Hessian by about its rounding error, times the
   * squared norms of an occupied and of a virtual orbital over the basis functions. In a nearly
   * dependent basis that can exceed the gap, and create minima that are not there. Beyond this
   * product of the largest density element and the trace of the inverse overlap, ERIs are
   * recomputed.
   */
  private static final double LARGEST_MAGNIFICATION = 1e6;

  private final JkBuilder owner;
  private final JkBuilder.Setting setting;
  private final double omega;
  private final Weights shares;
  private boolean storeIsPrecise = true;
  private long memory;
  private @Nullable ShellPairs pairs;
  private @Nullable SemidirectJk eris;
  private List<Matrix> lastFullBuild = List.of();
  private @Nullable Build last;

  private record Build(List<Matrix> densities, EnergyTerm.Value value) {}

  /**
   * Lists no pairs yet.
   *
   * @param owner which knows the point group
   * @param shares how much of this operator's J and K the theory has
   */
  ExactJk(JkBuilder owner, JkBuilder.Setting setting, double omega, Weights shares, long memory) {
    this.owner = owner;
    this.setting = setting;
    this.omega = omega;
    this.shares = shares;
    this.memory = memory;
  }

  ShellPairs pairs() {
    if (pairs == null) {
      List<int[]> images = owner.operations().stream().map(SymmetryOperation::image).toList();
      Toolbox tools = setting.tools();
      pairs =
          new ShellPairs(
                  setting.basis(), tools.expansions(), tools.compute(), setting.threshold(), images)
              .attenuated(omega);
    }
    return pairs;
  }

  /** For when the point group has changed. */
  void forgetPairs() {
    release();
    eris = null;
    pairs = null;
  }

  void limitMemory(long bytes) {
    memory = bytes;
    if (eris != null && eris.bytes() > memory) {
      release();
      eris = null;
    }
  }

  /** Each is built from the change since the last (Almloef, Faegri and Korsell 1982). */
  @Override
  public EnergyTerm.Value at(List<Matrix> densities) {
    Build previous = last;
    boolean wasPrecise = storeIsPrecise;
    judgeStore(densities);
    EnergyTerm.Value value;
    if (previous == null
        || storeIsPrecise != wasPrecise
        || (storeIsPrecise && needsFullBuild(densities, previous))) {
      value = fullBuild(densities);
    } else {
      value = increment(densities, previous);
    }
    last = new Build(densities, value);
    return value;
  }

  @Override
  public List<Matrix> potentials(List<Matrix> changes, int spins, Weights weights) {
    Weights own =
        new Weights(shares.coulomb() * weights.coulomb(), shares.exchange() * weights.exchange());
    if (own.coulomb() == 0 && own.exchange() == 0) {
      return changes.stream().map(change -> change.times(0)).toList();
    }
    return owner.symmetrised(
        combined(storeIsPrecise ? eris().fast(changes) : eris().exact(changes), spins, own));
  }

  @Override
  public double[] gradient(List<Matrix> densities) {
    return EriDerivatives.gradient(twoParticleDensity(pairs(), densities));
  }

  /** Its derivatives of the potentials need the point group to be dropped first. */
  EnergyTerm.SecondOrder secondOrder(List<Matrix> densities) {
    judgeStore(densities);
    ShellPairs unique = pairs();
    List<SymmetryOperation> group = owner.operations();
    return new EnergyTerm.SecondOrder() {
      @Override
      public List<Matrix> potentialDerivatives(int atom) {
        return combined(
            EriDerivatives.coulombAndExchange(pairs(), densities, atom), densities.size(), shares);
      }

      @Override
      public Matrix hessian() {
        Matrix skeleton = EriDerivatives.hessian(twoParticleDensity(unique, densities));
        return HessianSymmetry.averaged(skeleton, group);
      }
    };
  }

  @Override
  public void release() {
    if (eris != null) {
      eris.close();
    }
  }

  private SemidirectJk eris() {
    if (eris == null) {
      eris = new SemidirectJk(pairs(), memory);
    }
    return eris;
  }

  private void judgeStore(List<Matrix> densities) {
    double largest = densities.stream().mapToDouble(Matrix::largestMagnitude).max().orElse(0);
    storeIsPrecise = setting.amplification() * largest < LARGEST_MAGNIFICATION;
  }

  private static List<Matrix> combined(
      List<CoulombAndExchange> fields, int spins, Weights weights) {
    List<Matrix> potentials = new ArrayList<>();
    for (int first = 0; first < fields.size(); first += spins) {
      Matrix coulomb = fields.get(first).coulomb().plus(fields.get(first + spins - 1).coulomb());
      for (CoulombAndExchange field : fields.subList(first, first + spins)) {
        Matrix potential = coulomb.times(weights.coulomb());
        potential.addScaled(-weights.exchange(), field.exchange());
        potentials.add(potential);
      }
    }
    return potentials;
  }

  private EnergyTerm.Value fullBuild(List<Matrix> densities) {
    List<Matrix> potentials =
        owner.symmetrised(combined(eris().exact(densities), densities.size(), shares));
    lastFullBuild = densities;
    return new EnergyTerm.Value(JkPart.meanTrace(densities, potentials), potentials);
  }

  /** The energy is quadratic in the density, so errors in the ERIs here multiply only changes. */
  private EnergyTerm.Value increment(List<Matrix> densities, Build previous) {
    List<Matrix> changes = differences(densities, previous.densities);
    List<Matrix> before = previous.value.potentials();
    List<Matrix> after = potentials(changes, changes.size(), Weights.WHOLE);
    for (int spin = 0; spin < after.size(); spin++) {
      after.get(spin).addScaled(1, before.get(spin));
    }
    double change = JkPart.meanTrace(changes, before) + JkPart.meanTrace(changes, after);
    return new EnergyTerm.Value(previous.value.energy() + change, after);
  }

  /** True if the density has settled so far from the last full build that rounding could show. */
  private boolean needsFullBuild(List<Matrix> densities, Build previous) {
    double accuracy = setting.accuracy();
    double drift = roundingBetween(densities, lastFullBuild);
    // Energies that are asked for so tightly get differenced, which magnifies their noise.
    return drift > 0.2 * accuracy * Math.min(1, accuracy / 3e-7)
        && roundingBetween(densities, previous.densities) < 1e-3 * drift;
  }

  private double roundingBetween(List<Matrix> densities, List<Matrix> others) {
    return differences(densities, others).stream()
            .mapToDouble(
                change -> pairs().roundingError(change, Math.max(1, owner.operations().size())))
            .sum()
        / densities.size();
  }

  private TwoParticleDensity twoParticleDensity(ShellPairs list, List<Matrix> densities) {
    return TwoParticleDensity.ofDeterminant(list, densities, shares.coulomb(), shares.exchange());
  }

  private static List<Matrix> differences(List<Matrix> first, List<Matrix> second) {
    return IntStream.range(0, first.size())
        .mapToObj(i -> first.get(i).minus(second.get(i)))
        .toList();
  }
}
