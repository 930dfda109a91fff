package org.initio.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.initio.engine.basis.BasisChoice;
import org.initio.engine.basis.BasisFormat;
import org.initio.engine.context.BadInputException;
import org.initio.engine.context.CancelledException;
import org.initio.engine.context.Context;
import org.initio.engine.molecule.Molecule;
import org.initio.engine.request.Method;
import org.initio.engine.request.Request;
import org.initio.engine.request.Task;
import org.initio.engine.result.OrbitalLevel;
import org.initio.engine.result.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EngineTest {
  private static final Molecule WATER =
      Fixtures.molecule("O 0 0 0; H 0.76 0.59 0; H -0.76 0.59 0", 0, 1);
  private static final Molecule HYDROGEN = Fixtures.molecule("H 0 0 0; H 0 0 0.74", 0, 1);

  @Test
  void labelsOrbitalsOfRoundedAndDegenerateStructures() {
    Molecule ammonia =
        Fixtures.molecule(
            "N 0 0 0; H 0.940 0 -0.380; H -0.470 0.814 -0.380; H -0.470 -0.814 -0.380", 0, 1);
    Molecule methane =
        Fixtures.molecule(
            "C 0 0 0; H .63 .63 .63; H -.63 -.63 .63; H .63 -.63 -.63; H -.63 .63 -.63", 0, 1);

    assertThat(occupiedLabels(WATER)).containsExactly("a1", "a1", "b2", "a1", "b1");
    assertThat(occupiedLabels(ammonia)).containsExactly("a1", "a1", "e", "e", "a1");
    assertThat(occupiedLabels(methane)).containsExactly("a1", "a1", "t2", "t2", "t2");
  }

  @Test
  void theEnergyOfOneElectronIsThatOfItsOrbital() {
    Result atom =
        Fixtures.calculate(
            Task.OPTIMISE_AND_FREQUENCIES, Fixtures.molecule("H 0 0 0", 0, 2), "cc-pVTZ");

    assertThat(atom.energy())
        .isCloseTo(atom.orbitals().get(0).energy(), within(1e-7))
        .isBetween(-0.5, -0.4997);
    assertThat(atom.spinSquared().orElseThrow()).isEqualTo(0.75);
    assertThat(atom.modes().orElseThrow()).isEmpty();
  }

  @Test
  void bareNucleiOnlyRepel() {
    Molecule protons = Fixtures.molecule("H 0 0 0; H 0 0 1", 2, 1);

    assertThat(Fixtures.calculate(Task.FREQUENCIES, protons, "3-21G").energy())
        .isCloseTo(1 / protons.position(1).z(), within(1e-8));
  }

  @Test
  void aRepeatedFunctionIsDroppedWithAWarning() {
    String shells = "H S\n 1.2 1.0\nH S\n 0.2 1.0\n";
    Result plain = withBasis(shells);
    Result repeated = withBasis(shells + "H S\n 0.2000001 1.0\n");

    assertThat(repeated.energy()).isCloseTo(plain.energy(), within(1e-7));
    assertThat(repeated.orbitals()).hasSameSizeAs(plain.orbitals());
    assertThat(repeated.warnings()).anyMatch(warning -> warning.contains("linearly dependent"));
  }

  @Test
  void frequenciesAwayFromAStationaryPointComeWithAWarning() {
    assertThat(Fixtures.calculate(Task.FREQUENCIES, WATER, "STO-3G").warnings())
        .anyMatch(warning -> warning.contains("not stationary"));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 100, 500, 1000})
  void stopsSoonAfterItIsCancelled(int polls) {
    AtomicInteger polled = new AtomicInteger();
    Context context = Context.defaults().withCancellation(() -> polled.incrementAndGet() > polls);

    assertThatThrownBy(
            () ->
                Fixtures.ENGINE.calculate(
                    Fixtures.request(Task.OPTIMISE_AND_FREQUENCIES, WATER, "6-31G*"), context))
        .isInstanceOf(CancelledException.class);
    assertThat(polled.get()).isLessThanOrEqualTo(polls + context.threads());
  }

  @Test
  void refusesWhatCannotBeDoneAndSaysWhy() {
    Request radical =
        Fixtures.request(Task.ENERGY, Fixtures.molecule("O 0 0 0; H 0 0 1", 0, 2), "STO-3G")
            .withMethod(Method.RHF);

    assertThatThrownBy(() -> Fixtures.ENGINE.calculate(radical, Context.defaults()))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("Use UHF");
    assertThatThrownBy(
            () -> Fixtures.calculate(Task.ENERGY, Fixtures.molecule("He 0 0 0", 0, 3), "STO-3G"))
        .hasMessageContaining("larger basis");
    assertThatThrownBy(
            () ->
                Fixtures.ENGINE.calculate(
                    Fixtures.request(Task.ENERGY, WATER, "cc-pVTZ"),
                    Context.defaults().withMemory(1 << 19)))
        .hasMessageContaining("needs at least");
    assertThatThrownBy(() -> Fixtures.molecule("H 0 0 0; H 0 0 1", 0, 2))
        .hasMessageContaining("Use multiplicity 1 or 3");
    assertThatThrownBy(() -> Fixtures.molecule("C 0 0 0; O 0 0 0.01", 0, 1))
        .hasMessageContaining("C1 and O2 are on top of each other");
  }

  private static Result withBasis(String shells) {
    BasisChoice basis =
        BasisChoice.of(
            BasisFormat.read("own", "BASIS \"ao basis\" SPHERICAL\n" + shells + "END\n"));
    return Fixtures.ENGINE.calculate(
        Request.of(Task.GRADIENT, HYDROGEN).withBasis(basis), Context.defaults());
  }

  private static List<String> occupiedLabels(Molecule molecule) {
    return Fixtures.calculate(Task.ENERGY, molecule, "6-31G*").orbitals().stream()
        .filter(level -> level.occupation() > 0)
        .map(OrbitalLevel::symmetry)
        .toList();
  }
}
