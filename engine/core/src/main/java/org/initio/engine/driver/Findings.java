package org.initio.engine.driver;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.initio.engine.basis.ResolvedBasis;
import org.initio.engine.context.BadInputException;
import org.initio.engine.molecule.Molecule;
import org.initio.engine.molecule.Vector3;
import org.initio.engine.notice.Notice;
import org.initio.engine.request.Constraint;
import org.initio.engine.request.Occupation;
import org.initio.engine.result.Correlation;
import org.initio.engine.result.Mode;
import org.initio.engine.result.Optimisation;
import org.initio.engine.result.OrbitalLevel;
import org.initio.engine.result.Result;
import org.initio.engine.result.Stability;
import org.initio.engine.result.Thermochemistry;
import org.initio.engine.result.TrajectoryStep;
import org.initio.engine.result.Wavefunction;
import org.initio.engine.symmetry.PointGroup;
import org.initio.engine.theory.CorrelationMethod;
import org.initio.engine.theory.Theory;
import org.initio.engine.vibrations.IdealGas;

/**
 * The engine's result. It holds no integrals, so it is cheap to keep.
 *
 * @param knownTheory empty only if a program built the result with a method's name of its own
 */
public record Findings(
    Molecule molecule,
    Optional<Theory> knownTheory,
    String method,
    ResolvedBasis basis,
    int basisFunctions,
    PointGroup group,
    double energy,
    double scfEnergy,
    OptionalDouble dispersionEnergy,
    Optional<Correlation> correlation,
    String densityName,
    Vector3 dipole,
    OptionalDouble spinSquared,
    Optional<Occupation> occupation,
    Stability stability,
    List<Double> mullikenCharges,
    List<OrbitalLevel> orbitals,
    List<OrbitalLevel> betaOrbitals,
    Optional<Wavefunction> wavefunction,
    Optional<List<Vector3>> gradient,
    Optional<Optimisation> optimisation,
    List<Constraint> constraints,
    List<TrajectoryStep> trajectory,
    Optional<List<Mode>> modes,
    List<Notice> notices)
    implements Result {

  @Override
  public String basisName() {
    return basis.name();
  }

  @Override
  public boolean hasCorrelatedDensity() {
    return correlation.isPresent()
        && knownTheory.filter(it -> it.withoutCorrelation().name().equals(densityName)).isEmpty();
  }

  @Override
  public String pointGroup() {
    return group.name();
  }

  @Override
  public Optional<Thermochemistry> thermochemistry(double temperature, double pressure) {
    return modes.map(vibrations -> IdealGas.of(molecule, group, vibrations, temperature, pressure));
  }

  @Override
  public Optional<Thermochemistry> quasiHarmonicThermochemistry(
      double temperature, double pressure) {
    return thermochemistry(temperature, pressure)
        .map(harmonic -> IdealGas.quasiHarmonic(harmonic, modes.orElseThrow()));
  }

  @Override
  public Map<String, Double> energyParts() {
    Map<String, Double> parts = new LinkedHashMap<>();
    parts.put("scf", scfEnergy - dispersionEnergy.orElse(0));
    dispersionEnergy.ifPresent(part -> parts.put("dispersion", part));
    correlation.ifPresent(part -> parts.put("correlation", part.energy()));
    if (knownTheory.flatMap(Theory::correlation).orElse(null) == CorrelationMethod.CISD_Q) {
      parts.put("davidson_correction", energy - scfEnergy - parts.getOrDefault("correlation", 0.0));
    }
    return Collections.unmodifiableMap(parts);
  }

  @Override
  public List<String> warnings() {
    return Notice.texts(notices);
  }

  @Override
  public Theory theory() {
    return knownTheory.orElseThrow(
        () ->
            new BadInputException("The method " + method + " is not one that this release knows."));
  }
}
