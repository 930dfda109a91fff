package org.initio.editor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.initio.editor.host.Drawing;
import org.initio.editor.host.Drawing.DrawnAtom;
import org.initio.editor.host.Drawing.DrawnBond;
import org.initio.editor.host.Title;
import org.initio.editor.model.EditorRemedies;
import org.initio.editor.model.Outcome;
import org.initio.editor.model.Step;
import org.initio.editor.result.Verdict;
import org.initio.editor.session.Calculator;
import org.initio.editor.session.Preferences;
import org.initio.editor.session.Session;
import org.initio.editor.session.Status;
import org.initio.engine.Engine;
import org.initio.engine.molecule.Vector3;
import org.initio.engine.theory.Level;
import org.initio.plugin.job.Option;
import org.initio.plugin.job.Options;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What lasts from one step of a user's work to the next, and what does not. */
class EverydayStepsTest {
  private static final Drawing EMPTY = new Drawing("empty", "", List.of(), List.of());
  private static final Path RELEASE =
      Path.of(System.getProperty("initio.root"), "test-data/formats/release-3bba4cd");

  private final FakeHost host = new FakeHost(EMPTY);
  @TempDir private Path home;
  private Session session;
  private Features features;

  @BeforeEach
  void open() throws InterruptedException {
    session = new Session(new Calculator(Engine.create()), host, host, host, preferences());
    features = new Features(session, host);
    call("set basis=STO-3G");
  }

  @AfterEach
  void close() {
    features.close();
  }

  @Test
  void aNameKeepsItsPrimesAndItsSpinAndTheUserIsToldHowItWasRead() throws InterruptedException {
    call("name N,N'-dimethyl-N'-ethylurea");
    assertThat(host.model.atoms()).hasSize(20);
    assertThat(((Status.Info) session.status()).message()).contains("a systematic name");

    call("name 'molecular oxygen'", "energy");
    assertThat(session.requireOutcome().result().molecule().multiplicity()).isEqualTo(3);
  }

  @Test
  void chargeSpinAndOccupationGoWithTheirMolecule() throws InterruptedException {
    call("smiles O=O", "set charge=1 multiplicity=2 occupation=pi_g", "smiles O");

    assertThat(((Status.Info) session.status()).message()).contains("charge 1", "multiplicity 2");
    assertThat(Options.ALL)
        .filteredOn(option -> option.scope() == Option.Scope.MOLECULE)
        .allMatch(session.settings()::isDefault);
    assertThat(session.settings().get(Options.BASIS)).containsExactly("STO-3G");
  }

  @Test
  void theyOutlastAJobAnEditAndItsUndoButNotALoadByTheEditor() throws InterruptedException {
    call("smiles O=O", "set multiplicity=3", "optimise");
    Drawing oxygen = host.model;
    show(new Drawing(oxygen.identity(), "", oxygen.atoms(), List.of(new DrawnBond(0, 1, 1))));
    show(new Drawing("undone", "", oxygen.atoms(), oxygen.bonds()));
    assertThat(session.settings().get(Options.MULTIPLICITY)).hasValue(3);

    DrawnAtom helium = new DrawnAtom(0, 2, 0, 0, Vector3.ZERO);
    show(new Drawing("loaded", "", List.of(helium), List.of()));
    assertThat(session.settings().get(Options.MULTIPLICITY)).isEmpty();
  }

  @Test
  void onAnEmptyCanvasTheyWaitForTheNextMolecule() throws InterruptedException {
    call("smiles O=O", "set multiplicity=3");
    show(EMPTY);
    call("set charge=1", "smiles O", "energy");

    assertThat(host.variables)
        .containsEntry("initio_charge", 1)
        .containsEntry("initio_multiplicity", 2);
  }

  @Test
  void aMoleculeFromTheHistoryBringsItsSpinBack() throws InterruptedException {
    call("smiles O=O", "set multiplicity=3", "energy", "smiles O", "energy", "recall 1", "energy");
    assertThat(host.variables).containsEntry("initio_multiplicity", 3);

    call("recall 2", "energy");
    assertThat(host.variables).containsEntry("initio_multiplicity", 1);
  }

  @Test
  void theMethodsParagraphSaysWhatWasDoneAndAScaleStaysWithItsLevel() throws InterruptedException {
    call("smiles [H][H]", "optimise", "frequencies", "set scale=0.9");
    assertThat(methods()).contains("was optimised", "scaled by 0.9");

    call("set basis=3-21G");
    assertThat(methods()).contains("STO-3G", "scaled by 0.9");
    assertThat(preferences().settings().get(Options.SCALE)).isEqualTo(1);
    call("frequencies");
    assertThat(methods()).contains("not scaled");

    call("set basis=STO-3G", "frequencies");
    assertThat(methods()).contains("scaled by 0.9");
    assertThat(preferences().settings().get(Options.SCALE)).isEqualTo(0.9);
    call("frequencies method=mp2");
    assertThat(methods()).contains("not scaled");
  }

  @Test
  void aScriptMayGiveTheScaleBeforeTheLevel() throws InterruptedException {
    call("smiles [H][H]", "set scale=0.8", "frequencies basis=3-21G");
    assertThat(methods()).contains("scaled by 0.8");

    call("set scale=0.95 method=mp2", "frequencies");
    assertThat(methods()).contains("scaled by 0.95");
    call("recall 1");
    assertThat(methods()).contains("scaled by 0.8");
  }

  @Test
  void anAtomThatWasDraggedOutwardReturnsWithoutAnAlarm() throws InterruptedException {
    call("smiles O");
    List<Vector3> at = new ArrayList<>(host.model.positions());
    at.set(1, at.get(0).plus(at.get(1).minus(at.get(0)).times(1.7)));
    show(host.model.movedTo(at));
    call("optimise");

    assertThat(Verdict.of(session.requireOutcome()).headline()).isEqualTo("optimised");
  }

  @Test
  void fileOpenShowsASavedResultAsItWasSaved() throws InterruptedException {
    Path file = home.resolve("formaldehyde.json");
    call("smiles C=O", "optimise", "frequencies", "set scale=0.9", "save '" + file + "'");
    List<Double> energies = session.steps().stream().map(Step::energy).toList();
    call("smiles [H][H] hydrogen", "reset-settings");
    assertThat(host.title).isEqualTo(Title.of("hydrogen"));

    CompletableFuture<Optional<String>> refusal = features.opener.open(file);
    host.runUntil(refusal::isDone);

    assertThat(refusal.join()).isEmpty();
    assertThat(host.title).isEqualTo(Title.of(file));
    assertThat(host.model.bonds()).contains(new DrawnBond(0, 1, 2));
    assertThat(session.steps()).extracting(Step::energy).isNotEmpty().isEqualTo(energies);
    assertThat(methods()).contains("was optimised", "scaled by 0.9");
  }

  @Test
  void aResultThatWasSavedWithoutBondsGetsTheirOrders() throws InterruptedException {
    Path file = home.resolve("formaldehyde.json");
    call("smiles C=O");
    show(new Drawing("xyz", "", host.model.atoms(), List.of()));
    call("energy", "save '" + file + "'", "open '" + file + "'");

    assertThat(host.model.bonds()).hasSize(3).contains(new DrawnBond(0, 1, 2));
  }

  @Test
  void theReleasedSettingsFileKeepsItsScale() throws IOException {
    Files.write(home.resolve("old"), Files.readAllBytes(RELEASE.resolve("initio-settings.txt")));

    assertThat(new Preferences(home.resolve("old")).settings().get(Options.SCALE)).isEqualTo(0.9);
  }

  @Test
  void adviceOnAnySettingLeadsToAPageOfThePanel() {
    assertThat(Options.ALL)
        .filteredOn(option -> !List.of(Options.FREEZE, Options.LEVEL).contains(option))
        .allSatisfy(
            it -> assertThat(EditorRemedies.INSTANCE.set(it.name(), "on")).endsWith("page"));
  }

  @Test
  void theAdviceForTripletOxygenCanBeFollowed() throws InterruptedException {
    call("smiles O=O", "set multiplicity=3", "optimise");
    double lowest = session.requireOutcome().result().energy();
    assertThat(session.requireOutcome().warnings())
        .anyMatch(text -> text.contains("\"Stability\" to report on the Settings page"));
    assertThat(Options.STABILITY.control().choices().get())
        .anyMatch(choice -> choice.value().equals("report"));

    call("set stability=report", "optimise");
    assertThat(session.requireOutcome().result().energy()).isGreaterThan(lowest + 1e-4);
  }

  @Test
  void aLevelReplacesAnEarlierBasisButNotOneOfTheSameCall() throws InterruptedException {
    call("set level=standard");
    assertThat(preferences().settings().level()).contains(Level.STANDARD);
    call("set basis=STO-3G level=accurate");
    assertThat(preferences().settings().basis()).containsExactly("STO-3G");
    assertThat(preferences().settings().theory()).isEqualTo(Level.ACCURATE.theory());
    call("smiles [H][H]", "energy level=quick");
    assertThat(session.requireOutcome().namedLevel()).contains(Level.QUICK);
  }

  @Test
  void aNamedLevelHasItsOwnScaleAndTheVariablesStayUnscaled() throws InterruptedException {
    call("reset-settings", "smiles [H][H]", "optimise-frequencies");
    assertThat(methods()).as("before any level is chosen").contains("not scaled");
    call("set level=quick");
    assertThat(methods()).contains("scaled by " + Level.QUICK.frequencyScale());
    assertThat(host.variables.get("initio_frequencies"))
        .isEqualTo(List.of(session.requireOutcome().modes().get(0).wavenumber()));
    call("set scale=1");
    assertThat(methods()).contains("not scaled");
    assertThat(preferences().settings().get(Options.SCALE)).isEqualTo(1);
    call("set level=standard");
    assertThat(preferences().settings().get(Options.SCALE))
        .isEqualTo(Level.STANDARD.frequencyScale());
    call("set scale=auto");
    assertThat(methods()).contains("scaled by " + Level.QUICK.frequencyScale());
  }

  @Test
  void refineRepeatsTheJobInItsStateAndTheWindowFollows() throws InterruptedException {
    call("smiles [H][H]", "optimise charge=1");
    Outcome coarse = session.requireOutcome();
    call("refine");

    Outcome refined = session.requireOutcome();
    assertThat(refined.namedLevel()).contains(Level.STANDARD);
    assertThat(refined.refinedFrom()).contains(coarse);
    assertThat(refined.start()).isEqualTo(coarse.drawing().positions());
    assertThat(refined.result().molecule().charge()).isEqualTo(1);
    assertThat(session.settings().level()).contains(Level.STANDARD);
  }

  @Test
  void refineKeepsAScannedCoordinateAndMovesNothingAfterAnEnergy() throws InterruptedException {
    call("smiles [H][H]", "scan 1,2 0.9 1.0 2", "refine");
    List<Vector3> held = host.model.positions();
    assertThat(held.get(0).distance(held.get(1))).isCloseTo(0.9, within(1e-4));

    call("energy level=quick", "refine");
    assertThat(session.requireOutcome().result().optimisation()).isEmpty();
    assertThat(host.model.positions()).isEqualTo(held);
  }

  private Preferences preferences() {
    return new Preferences(home.resolve("settings"));
  }

  private String methods() throws InterruptedException {
    call("methods");
    return String.valueOf(host.variables.get("initio_methods"));
  }

  /** A change that the editor makes by itself. */
  private void show(Drawing drawing) throws InterruptedException {
    host.place(drawing);
    features.poll();
    host.runUntil(() -> !host.hasTasks());
  }

  private void call(String... texts) throws InterruptedException {
    for (String text : texts) {
      host.runUntil(features.calls.apply(text)::isDone);
      assertThat(session.status()).as(text).isNotInstanceOf(Status.Failed.class);
    }
  }
}
