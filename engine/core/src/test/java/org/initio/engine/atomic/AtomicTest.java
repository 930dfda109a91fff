package org.initio.engine.atomic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.initio.engine.atomic.numerics.Frame;
import org.initio.engine.context.Context;
import org.initio.engine.molecule.Element;
import org.initio.engine.molecule.Vector3;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Sum rules, invariances and textbook formulae. The thesis's tables are tested with the plugin. */
class AtomicTest {
  private static final Context CONTEXT = Context.defaults();

  private static SlaterOrbitals orbitals(double zeta3d) {
    Map<Parameter, Double> values =
        new EnumMap<>(CoreExponents.of(Element.S, Configuration.ground(6)));
    values.putAll(
        Map.of(
            Parameter.ZETA_3S,
            2.1,
            Parameter.ZETA_3P,
            1.8,
            Parameter.ZETA_3D,
            zeta3d,
            Parameter.ZETA_4S,
            0.8,
            Parameter.ZETA_4P,
            0.6));
    return new SlaterOrbitals(16, values);
  }

  private static double energy(Term term, SlaterOrbitals orbitals) {
    return new StateEnergy.OfTerm(term).energy(orbitals, Map.of());
  }

  @ParameterizedTest
  @ValueSource(strings = {"3s2 3p4", "3s2 3p3 3d1", "3s1 3p1 3d2", "3d3", "3s1 3p2 4s1 4p1"})
  void termsWeightedByDegeneracyGiveTheAverage(String text) {
    Configuration configuration = Configuration.parse(text);
    SlaterOrbitals orbitals = orbitals(1.1);
    double sum = 0;
    double states = 0;
    for (Term term : configuration.terms()) {
      int degeneracy = term.multiplicity() * (2 * term.angularMomentum() + 1);
      sum += degeneracy * energy(term, orbitals);
      states += degeneracy;
    }
    assertThat(sum / states)
        .isCloseTo(Expressions.average(configuration).value(orbitals), within(1e-9));
  }

  /** Condon and Shortley 1935, chapter 7. */
  @Property(tries = 10, seed = "1968")
  void theTripletsOfTwoDElectronsSplitAsInTheTextbook(
      @ForAll @DoubleRange(min = 0.3, max = 2) double zeta) {
    Configuration pair = Configuration.parse("3d2");
    SlaterOrbitals orbitals = orbitals(zeta);
    Subshell d = Subshell.D3;
    assertThat(energy(Term.parse(pair, "3P"), orbitals) - energy(Term.parse(pair, "3F"), orbitals))
        .isCloseTo(
            15 * orbitals.slaterIntegral(2, d, d, d, d) / 49
                - 75 * orbitals.slaterIntegral(4, d, d, d, d) / 441,
            within(1e-10));
  }

  @Property(tries = 4, seed = "1968")
  void turningTheWholeMoleculeChangesNothing(
      @ForAll @DoubleRange(min = -2, max = 2) double x,
      @ForAll @DoubleRange(min = -2, max = 2) double y) {
    ValenceState state = ValenceState.named("t-shape");
    List<Hybrid> hybrids = state.hybrids(Map.of(Parameter.MIX_ALPHA, 0.4, Parameter.THETA, 0.8));
    Frame frame = new Frame(new Vector3(x, y, 0.7));
    ValenceState upright = ValenceState.of("upright", hybrids);
    ValenceState turned =
        ValenceState.of("turned", hybrids.stream().map(hybrid -> hybrid.in(frame)).toList());

    AtomEnergies expected = inField(upright);
    AtomEnergies actual = inField(turned);

    assertThat(actual.atom()).isCloseTo(expected.atom(), within(1e-9));
    assertThat(actual.atomLigand()).isCloseTo(expected.atomLigand(), within(1e-9));
    assertThat(actual.exchange()).isCloseTo(expected.exchange(), within(1e-8));
    assertThat(turned.weights(Map.of()).values().stream().mapToDouble(w -> w).sum())
        .isCloseTo(1, within(1e-10));
  }

  private static AtomEnergies inField(ValenceState state) {
    return AtomProblem.of(Element.CL, state)
        .withField(state.fluorinesAt(3.1))
        .withExchange()
        .holding(Map.of(Parameter.ZETA_3S, 2.4, Parameter.ZETA_3P, 2.0, Parameter.ZETA_3D, 1.1))
        .solve(CONTEXT)
        .energies();
  }

  @Test
  void aClosedShellOfMixedHybridsIsItsConfiguration() {
    List<Hybrid> pairs =
        ValenceState.named("tetrahedral").hybrids(Map.of()).stream()
            .map(hybrid -> new Hybrid(hybrid.coefficients(), 2))
            .toList();
    assertThat(Expressions.perfectPairing(pairs).value(orbitals(1)))
        .isCloseTo(Expressions.average(Configuration.ground(8)).value(orbitals(1)), within(1e-9));
  }

  @Test
  void theDerivedCouplingIsThatOfTheThesis() {
    Term own = Term.parse(Configuration.parse("3s2 3p4 3d1"), "2S");
    Term partner = Term.parse(Configuration.parse("3s1 3p6"), "2S");
    AtomSolution atom = AtomProblem.of(Element.CL, new Interaction(own, partner)).solve(CONTEXT);
    double integral =
        atom.orbitals().slaterIntegral(1, Subshell.S3, Subshell.P3, Subshell.P3, Subshell.D3);
    assertThat(atom.coupling().orElseThrow())
        .isCloseTo(Math.sqrt(2.0 / 3) * integral, within(1e-10));
  }

  @Test
  void scalingEveryExponentFollowsTheVirialTheorem() {
    AtomProblem problem = AtomProblem.of(Element.S, ValenceState.named("octahedral"));
    AtomSolution atom = problem.solve(CONTEXT);
    Map<Parameter, Double> scaled = new EnumMap<>(atom.parameters());
    scaled.replaceAll((parameter, value) -> 1.05 * value);
    assertThat(problem.holding(scaled).solve(CONTEXT).energies().total())
        .isCloseTo(atom.virial().orElseThrow().scaled(1.05).total(), within(1e-9));
  }

  @Test
  void orthogonalityRemovesTheOverlapAndCostsEnergy() {
    ValenceState state = ValenceState.named("octahedral");
    AtomProblem problem =
        AtomProblem.of(Element.S, state).withField(state.fluorinesAt(2.96)).withDoubleZeta(true);
    AtomSolution atom = problem.withOrthogonality(Subshell.S2).solve(CONTEXT);
    assertThat(
            atom.orbitals()
                .withFluorineAt(2.96)
                .overlap(new Orbital(Subshell.D3, 0), new Orbital(Subshell.S2, 0)))
        .isCloseTo(0, within(1e-10));
    assertThat(atom.promotion()).isGreaterThan(problem.solve(CONTEXT).promotion());
  }

  @Test
  void anUnboundElectronGivesNoNumber() {
    AtomProblem anion = AtomProblem.of(Element.CL, Configuration.parse("3s2 3p5 3d1"));
    assertThatThrownBy(() -> anion.solve(CONTEXT)).hasMessageContaining("3d electron is not bound");
  }
}
