package org.initio.engine.methods;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.initio.engine.correlation.Correlated;
import org.initio.engine.correlation.Correlator;
import org.initio.engine.correlation.Correlator.Extent;
import org.initio.engine.molecule.Molecule;
import org.initio.engine.notice.Notice;
import org.initio.engine.properties.ChargeDistribution;
import org.initio.engine.result.Correlation;
import org.initio.engine.scf.Determinant;
import org.initio.engine.surface.SurfacePoint;
import org.initio.engine.theory.Theory;

/** The surface of a correlation method on top of a Hartree-Fock one. */
final class CorrelatedMethod implements ElectronicMethod {
  /** An optimiser comes back to its minimum after probing about this many points around it. */
  private static final int REMEMBERED = 24;

  private final Theory theory;
  private final ElectronicMethod scf;
  private final Correlator correlator;
  private final boolean correlatedDensity;
  private final Map<Molecule, Correlated> known = new LinkedHashMap<>(REMEMBERED, 0.75f, true);

  /** Without a correlated density, the dipole and the charges are those of the SCF. */
  CorrelatedMethod(
      Theory theory, ElectronicMethod scf, Correlator correlator, boolean correlatedDensity) {
    this.correlatedDensity = correlatedDensity;
    this.theory = theory;
    this.scf = scf;
    this.correlator = correlator;
  }

  @Override
  public Theory theory() {
    return theory;
  }

  @Override
  public String densityName() {
    return correlatedDensity ? correlator.densityName() : scf.densityName();
  }

  @Override
  public Determinant reference(Molecule molecule) {
    return scf.reference(molecule);
  }

  @Override
  public Runnable bookmark() {
    return scf.bookmark();
  }

  @Override
  public ChargeDistribution charges(Molecule molecule) {
    if (!correlatedDensity) {
      return scf.charges(molecule);
    }
    return new ChargeDistribution(
        reference(molecule).hamiltonian(), at(molecule, Extent.DENSITY).density().orElseThrow());
  }

  @Override
  public double energy(Molecule molecule) {
    return at(molecule, Extent.ENERGY).energy();
  }

  /** Only for a method with an analytic gradient; wrap any other in a {@link DifferencedMethod}. */
  @Override
  public SurfacePoint gradient(Molecule molecule) {
    Correlated point = at(molecule, Extent.GRADIENT);
    return new SurfacePoint(
        molecule, point.energy(), point.gradient().orElseThrow(), charges(molecule).dipole());
  }

  @Override
  public Optional<Correlation> correlation(Molecule molecule) {
    return Optional.of(at(molecule, Extent.ENERGY).summary());
  }

  @Override
  public List<Notice> warnings(Molecule molecule) {
    return at(molecule, Extent.ENERGY).warnings();
  }

  private Correlated at(Molecule molecule, Extent extent) {
    Correlated point = known.get(molecule);
    if (point == null
        || (extent == Extent.DENSITY && point.density().isEmpty())
        || (extent == Extent.GRADIENT && point.gradient().isEmpty())) {
      point = correlator.solve(reference(molecule), extent);
      known.put(molecule, point);
      if (known.size() > REMEMBERED) {
        known.remove(known.keySet().iterator().next());
      }
    }
    return point;
  }
}
