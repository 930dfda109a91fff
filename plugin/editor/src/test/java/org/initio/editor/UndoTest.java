package org.initio.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.initio.editor.host.Drawing;
import org.initio.editor.host.Drawing.DrawnAtom;
import org.initio.editor.host.Title;
import org.initio.editor.model.Structures;
import org.initio.editor.session.Calculator;
import org.initio.editor.session.Preferences;
import org.initio.editor.session.Session;
import org.initio.editor.session.Status;
import org.initio.engine.Engine;
import org.initio.engine.molecule.Vector3;
import org.initio.plugin.job.Options;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The tools that build in 3D, and the way back over every kind of change. */
class UndoTest {
  private final FakeHost host = new FakeHost(new Drawing("empty", "", List.of(), List.of()));
  @TempDir private Path home;
  private Session session;
  private Features features;

  @BeforeEach
  void open() throws InterruptedException {
    Preferences preferences = new Preferences(home.resolve("settings"));
    session = new Session(new Calculator(Engine.create()), host, host, host, preferences);
    features = new Features(session, host);
    call("set basis=STO-3G");
  }

  @AfterEach
  void close() {
    features.close();
  }

  @Test
  void everyStepHasItsNameAndComesBackWithItsTitle() throws InterruptedException {
    List<List<Object>> states = new ArrayList<>(List.of(state()));
    List<String> names = new ArrayList<>();
    for (String step :
        List.of(
            "smiles C",
            "change-atom 1 N",
            "add-group 2 hydroxy",
            "change-charge 2 -",
            "delete-atom 2",
            "optimise",
            "delete-atom 1",
            "metal Cr octahedral 0")) {
      call(step);
      states.add(state());
      names.add(session.history().nextUndo().orElseThrow());
    }
    assertThat(names)
        .containsExactly(
            "building C",
            "changing C1 to N",
            "adding hydroxy",
            "lowering the charge at O2",
            "deleting O2",
            "the optimisation",
            "deleting N1",
            "starting octahedral Cr(0)");

    for (int step = names.size() - 1; step >= 0; step--) {
      call("undo");
      assertThat(state()).as(names.get(step)).isEqualTo(states.get(step));
      assertThat(session.history().nextRedo()).hasValue(names.get(step));
    }
    assertThat(refusal("undo")).isEqualTo("There is nothing to undo.");
    for (int step = 1; step < states.size(); step++) {
      call("redo");
      assertThat(state()).isEqualTo(states.get(step));
    }
    assertThat(charge()).isEqualTo(-6);
  }

  @Test
  void aChargeThatTheEditorCannotDrawOutlastsEditsAndTheirUndo() throws InterruptedException {
    call("metal Fe octahedral", "add-group 2 aqua");
    assertThat(charge()).isEqualTo(-3);
    call("undo");
    assertThat(charge()).isEqualTo(-4);
    call("add-group 2 chloro");
    assertThat(charge()).isEqualTo(-4);
    assertThat(session.history().nextRedo()).isEmpty();
  }

  @Test
  void aReplacedMoleculeComesBackWithItsChosenAndItsStatedSpin()
      throws InterruptedException, IOException {
    Path file = home.resolve("cation.xyz");
    Files.writeString(file, "2\ncharge=1 multiplicity=3\nO 0 0 0\nH 1.03 0 0\n");
    call("smiles O=O", "set multiplicity=3", "load '" + file + "'", "smiles O", "undo", "energy");
    assertThat(host.title).isEqualTo(Title.of(file));
    assertThat(host.variables)
        .containsEntry("initio_charge", 1)
        .containsEntry("initio_multiplicity", 3);
    assertThat(session.history().nextUndo()).hasValue("opening cation.xyz");

    call("undo");
    assertThat(host.title.name()).isEqualTo("O=O");
    assertThat(session.sources().nameOf(host.model)).hasValue("O=O");
    assertThat(session.settings().get(Options.MULTIPLICITY)).hasValue(3);
    call("redo");
    assertThat(session.settings().get(Options.MULTIPLICITY)).isEmpty();
  }

  @Test
  void aChosenChargeOutlastsAnEditAndTheResultReturnsWithItsMolecule() throws InterruptedException {
    call("smiles O", "set charge=1", "optimise");
    double energy = session.requireOutcome().result().energy();

    call("change-atom 1 S");
    assertThat(session.outcome()).isEmpty();
    assertThat(session.settings().get(Options.CHARGE)).isEqualTo(OptionalInt.of(1));

    call("undo");
    assertThat(session.requireOutcome().result().energy()).isEqualTo(energy);
  }

  @Test
  void theEditorsOwnChangesAreStepsAndADragIsOne() throws InterruptedException {
    call("smiles [H][H]");
    Drawing built = host.model;
    host.held = true;
    for (int tenths = 8; tenths < 12; tenths++) {
      show(built.movedTo(List.of(Vector3.ZERO, new Vector3(0.1 * tenths, 0, 0))));
      show(host.model);
      show(host.model);
    }
    host.held = false;
    Drawing dragged = host.model;
    show(new Drawing(built.identity(), "", dragged.atoms().subList(0, 1), List.of()));
    assertThat(session.history().nextUndo()).hasValue("the edit");
    host.title = Title.of("helium.pdb");
    show(new Drawing("loaded", "", List.of(new DrawnAtom(0, 2, 0, 0, Vector3.ZERO)), List.of()));
    assertThat(session.history().nextUndo()).hasValue("opening helium.pdb");

    call("undo", "undo");
    assertThat(host.model.atoms()).isEqualTo(dragged.atoms());
    assertThat(session.history().nextUndo()).hasValue("moving atoms");
    call("undo");
    assertThat(host.model.atoms()).isEqualTo(built.atoms());
    assertThat(session.history().nextUndo()).hasValue("building [H][H]");
  }

  @Test
  void aModelThatIsTooLargeIsPassedOverByName() throws InterruptedException {
    call("smiles O");
    List<DrawnAtom> atoms = new ArrayList<>();
    while (atoms.size() < 1000) {
      atoms.add(new DrawnAtom(atoms.size(), 2, 0, 0, new Vector3(3.0 * atoms.size(), 0, 0)));
    }
    show(new Drawing("protein", "", atoms, List.of()));
    call("smiles N");

    assertThat(refusal("undo")).contains("over 999 atoms");
    assertThat(host.model.atoms()).hasSize(4);
    call("undo");
    assertThat(host.model.atoms()).hasSize(3);
  }

  @Test
  void aRefusedEditLosesNothing() throws InterruptedException {
    call("smiles FC(F)(F)F");
    List<Object> before = state();

    assertThat(refusal("change-atom 2 Cl")).contains("Cl makes 1 bond");
    assertThat(refusal("change-atom 2 Q")).contains("not the symbol");
    assertThat(refusal("delete-atom 6")).contains("1 to 5");
    assertThat(refusal("add-group 1")).contains("add-group 3 methyl");
    assertThat(refusal("add-group 1 mehtyl")).contains("methyl, ethyl");
    assertThat(refusal("metal C linear")).contains("not a metal");
    assertThat(state()).isEqualTo(before);
    assertThat(session.history().nextUndo()).hasValue("building FC(F)(F)F");
  }

  private int charge() {
    return Structures.of(session.drawing()).charge();
  }

  private List<Object> state() {
    return List.of(host.model.atoms(), host.model.bonds(), host.title);
  }

  /** A change that the editor makes by itself. */
  private void show(Drawing drawing) throws InterruptedException {
    host.place(drawing);
    features.poll();
    host.runUntil(() -> !host.hasTasks());
  }

  private String refusal(String text) throws InterruptedException {
    host.runUntil(features.calls.apply(text)::isDone);
    return ((Status.Failed) session.status()).message();
  }

  private void call(String... texts) throws InterruptedException {
    for (String text : texts) {
      host.runUntil(features.calls.apply(text)::isDone);
      assertThat(session.status()).as(text).isNotInstanceOf(Status.Failed.class);
    }
  }
}
