package org.initio.engine.correlation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.initio.engine.context.BadInputException;
import org.initio.engine.functions.MolecularBasis;
import org.initio.engine.integrals.Toolbox;
import org.initio.engine.linear.Vectors;
import org.initio.engine.notice.AccuracyNotice;
import org.initio.engine.notice.Notice;
import org.initio.engine.scf.Determinant;
import org.initio.engine.theory.Theory;

/** Second-order perturbation theory (Moeller and Plesset 1934) on an RHF or UHF determinant. */
public final class MollerPlesset implements Correlator {
  /** Integral screening and the Z-vector's residual, relative to the accuracy of the orbitals. */
  private static final double SCREENING = 1e-4;

  private static final double RESPONSE = 3;

  /** A dipole is printed to four decimals, and needs less than a force. */
  private static final double DIPOLE_RESPONSE = 1e-5;

  /** In hartree. Below this gap the series is close to diverging. */
  private static final double SMALL_GAP = 0.15;

  private final FrozenCore core;
  private final Theory theory;
  private final double accuracy;
  private final Mp2Eris eris;

  /** The accuracy is that of the reference's orbital gradient. */
  public MollerPlesset(FrozenCore core, Theory theory, double accuracy, Toolbox tools) {
    this.core = core;
    this.theory = theory;
    this.accuracy = accuracy;
    Resources resources = new Resources(tools, SCREENING * accuracy);
    eris =
        theory.isFitted()
            ? new FittedMp2Eris(core, theory, resources)
            : new ExactMp2Eris(core, theory, resources);
  }

  @Override
  public String densityName() {
    return "relaxed " + theory.name();
  }

  @Override
  public void checkFeasible(MolecularBasis basis, Extent extent) {
    eris.checkFeasible(basis, extent);
  }

  @Override
  public Correlated solve(Determinant reference, Extent extent) {
    if (extent == Extent.GRADIENT && !reference.hamiltonian().terms().isEmpty()) {
      throw new IllegalArgumentException("No analytic MP2 gradient with further energy terms");
    }
    MolecularBasis basis = reference.hamiltonian().basis();
    List<ActiveOrbitals> orbitals =
        reference.orbitals().stream()
            .map(spin -> ActiveOrbitals.of(reference.hamiltonian(), spin, core))
            .toList();
    List<Notice> warnings = warnings(orbitals);
    Mp2Eris.Pass pass = eris.pass(reference, orbitals, extent);
    double energy = reference.energy() + pass.energy();
    Summary summary = new Summary(core.count(basis), pass.energy(), OptionalDouble.empty());
    if (extent == Extent.ENERGY) {
      return new Correlated(energy, summary, Optional.empty(), Optional.empty(), warnings);
    }
    double tolerance = extent == Extent.GRADIENT ? RESPONSE * accuracy : DIPOLE_RESPONSE;
    RelaxedDensity density = new RelaxedDensity(reference, orbitals, pass.sums(), tolerance);
    Optional<double[]> gradient = Optional.empty();
    if (extent == Extent.GRADIENT) {
      gradient = Optional.of(density.oneElectronGradient());
      Vectors.addScaled(
          gradient.get(), 1, eris.separableGradient(reference, density.corrections()));
      Vectors.addScaled(gradient.get(), 1, pass.gradient());
    }
    return new Correlated(energy, summary, Optional.of(density.total()), gradient, warnings);
  }

  private static List<Notice> warnings(List<ActiveOrbitals> spins) {
    List<Notice> warnings = new ArrayList<>(spins.get(0).split().warnings());
    double gap = spins.stream().mapToDouble(spin -> spin.all().smallestGap()).min().orElseThrow();
    int electrons =
        spins.stream().mapToInt(spin -> spin.occupied().rows()).sum() * 2 / spins.size();
    if (electrons < 2) {
      warnings.add(FrozenCore.NO_PAIR);
    } else if (gap <= 0) {
      throw new BadInputException(
          "An empty orbital lies below an occupied one, and MP2 is not defined for such a state. Check the charge and the multiplicity, or use CISD.");
    } else if (gap < SMALL_GAP) {
      warnings.add(new AccuracyNotice.SmallGap(gap));
    }
    return warnings;
  }
}
