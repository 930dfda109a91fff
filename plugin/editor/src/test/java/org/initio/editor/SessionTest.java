package org.initio.editor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Future;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.initio.editor.host.Drawing;
import org.initio.editor.host.Drawing.DrawnAtom;
import org.initio.editor.host.Drawing.DrawnBond;
import org.initio.editor.model.Outcome;
import org.initio.editor.model.Structures;
import org.initio.editor.panel.Spreadsheet;
import org.initio.editor.result.Verdict;
import org.initio.editor.script.ScriptCalls;
import org.initio.editor.session.Calculator;
import org.initio.editor.session.Command;
import org.initio.editor.session.Preferences;
import org.initio.editor.session.Session;
import org.initio.editor.session.Setting;
import org.initio.editor.session.Status;
import org.initio.engine.Engine;
import org.initio.engine.context.CancelledException;
import org.initio.engine.context.Context;
import org.initio.engine.context.NotConvergedException;
import org.initio.engine.context.Progress;
import org.initio.engine.molecule.Vector3;
import org.initio.engine.request.Request;
import org.initio.engine.result.Result;
import org.initio.plugin.job.Options;
import org.initio.plugin.structure.Geometry;
import org.initio.plugin.write.Grid;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The orders of events that a test in the real editor cannot arrange. */
class SessionTest {
  private final FakeHost host =
      new FakeHost(
          new Drawing(
              "model",
              "",
              List.of(
                  new DrawnAtom(3, 1, 0, 0, Vector3.ZERO),
                  new DrawnAtom(7, 1, 0, 0, new Vector3(0.9, 0, 0))),
              List.of()));
  private final Drawing start = host.model;
  private final List<Request> requests = new CopyOnWriteArrayList<>();
  private final Semaphore engineReturned = new Semaphore(0);
  private volatile Runnable afterEachStep = () -> {};
  private volatile List<Double> lastStep = List.of();
  private final CompletableFuture<Context> warmingUp = new CompletableFuture<>();
  private final Calculator calculator = new Calculator(new Spy());
  private Session session;
  private Features features;
  private ScriptCalls script;

  @BeforeEach
  void open(@TempDir Path home) {
    session = new Session(calculator, host, host, host, new Preferences(home.resolve("settings")));
    features = new Features(session, host);
    script = features.calls;
  }

  /** The real engine, watched. */
  private final class Spy implements Engine {
    @Override
    public Result calculate(Request request, Context context) {
      requests.add(request);
      Context watched =
          context.withListener(
              event -> {
                context.report(event);
                if (event instanceof Progress.GeometryStep step && step.step() > 1) {
                  lastStep = step.coordinates();
                  afterEachStep.run();
                }
              });
      Result result = Engine.create().calculate(request, watched);
      engineReturned.release();
      return result;
    }

    @Override
    public void warmUp(Context context) {
      warmingUp.complete(context);
    }
  }

  @AfterEach
  void close() {
    features.close();
  }

  @Test
  void onlyACalculationEndsTheWarmUp() throws Exception {
    calculator.startWarmUp();
    Context warmUp = warmingUp.get(1, TimeUnit.MINUTES);
    call("smiles [H][H]");
    assertThatCode(warmUp::checkCancelled).doesNotThrowAnyException();
    call("energy");
    assertThatThrownBy(warmUp::checkCancelled).isInstanceOf(CancelledException.class);
  }

  @Test
  void anOptimisationIsOneUndoStepAndKeepsAllItsDigits() throws InterruptedException {
    call("optimise");
    double[] minimum = session.outcome().orElseThrow().result().molecule().coordinates();
    call("frequencies");

    assertThat(host.undoHistory).containsExactly(start);
    assertThat(requests.get(1).molecule().coordinates()).containsExactly(minimum, within(1e-14));
  }

  @Test
  void theStoryOfAResultRunsFromTheBuilderThroughEveryJob() throws InterruptedException {
    call("smiles [H][H]");
    call("optimise");
    call("frequencies");

    assertThat(story()).containsExactly("Built", "Optimised", "Frequencies");
    assertThat(Verdict.of(session.requireOutcome()).headline()).isEqualTo("a true minimum");

    call("energy basis=STO-3G");
    assertThat(Verdict.of(session.requireOutcome()).headline()).isEqualTo("not optimised");

    host.place(host.model.movedTo(List.of(Vector3.ZERO, new Vector3(0, 1, 0))));
    call("energy");
    assertThat(story()).containsExactly("Read", "SinglePoint");
  }

  @Test
  void aSavedResultOpensWithItsStoryAndItsBonds(@TempDir Path folder) throws InterruptedException {
    Path file = folder.resolve("cyanide.json");
    call("set basis=STO-3G");
    call("smiles [C-]#N");
    call("optimise");
    call("frequencies");
    call("save '" + file + "'");
    call("smiles [H][H]");

    call("open '" + file + "'");

    assertThat(host.model.bonds()).containsExactly(new DrawnBond(0, 1, 3));
    assertThat(host.model.atoms()).extracting(DrawnAtom::formalCharge).containsExactly(-1, 0);
    assertThat(story()).containsExactly("Built", "Optimised", "Frequencies");
    assertThat(session.requireOutcome().isOptimised()).isTrue();
  }

  @Test
  void aMistakeInOneSettingSparesThoseBeforeIt() throws InterruptedException {
    call("set scale=0.9 nonsense charge=1");

    assertThat(host.variables.get("initio_error")).asString().contains("nonsense");
    assertThat(session.settings().get(Options.SCALE)).isEqualTo(0.9);
    assertThat(session.settings().get(Options.CHARGE)).isEmpty();
  }

  @Test
  void noConvergenceLeavesTheModelAndTheEarlierResult() throws InterruptedException {
    call("energy");
    List<String> caption = host.caption;
    afterEachStep =
        () -> {
          throw new NotConvergedException("Out of steps.");
        };

    call("optimise");

    Status.Failed failure = (Status.Failed) session.status();
    assertThat(failure.message()).isEqualTo("Out of steps.");
    assertThat(host.variables).containsOnlyKeys("initio_error");
    assertThat(host.model).isEqualTo(start);
    assertThat(host.undoHistory).isEmpty();
    assertThat(host.caption).isEqualTo(caption).isNotEmpty();

    send(failure.answers().get(0).command());

    assertThat(host.shows(Structures.moved(start, lastStep))).isTrue();
    assertThat(host.model).isNotEqualTo(start);
    assertThat(host.undoHistory).containsExactly(start);
    assertThat(session.outcome()).isEmpty();
    assertThat(((Status.Info) session.status()).message()).contains("not converged");
  }

  @Test
  void runningOutOfMemoryNamesTheWayOut() throws InterruptedException {
    afterEachStep =
        () -> {
          throw new OutOfMemoryError();
        };

    call("optimise");

    assertThat(host.variables.get("initio_error")).asString().contains("--memory");
    assertThat(host.model).isEqualTo(start);
  }

  @Test
  void aResultThatIsAlreadyOnItsWayDoesNotOverwriteAnEdit() throws InterruptedException {
    Future<?> job = script.apply("optimise");
    host.runUntil(() -> session.isRunning());
    engineReturned.acquire();
    host.place(start.movedTo(List.of(Vector3.ZERO, new Vector3(0, 2, 0))));
    Drawing edited = host.model;

    host.runUntil(() -> job.isDone() && !host.hasTasks());

    assertThat(host.model).isEqualTo(edited);
    assertThat(session.outcome()).isEmpty();
    assertThat(host.caption).isEmpty();
  }

  @Test
  void stoppingTheScriptCancelsItsJob() throws InterruptedException {
    Future<?> job = script.apply("optimise");
    host.runUntil(() -> !host.model.equals(start));

    job.cancel(false);
    session.checkForEdits();
    host.runUntil(() -> session.status() instanceof Status.Info);

    assertThat(host.model).isEqualTo(start);
  }

  @Test
  void aCallAfterTheEndIsAnsweredAndComputesNothing() throws InterruptedException {
    session.close();

    call("energy");

    assertThat(requests).isEmpty();
    assertThat(host.variables).containsEntry("initio_error", Session.CLOSED);
  }

  @Test
  void cancelGivesTheWindowBackWithoutWaitingForTheEngine() throws InterruptedException {
    Semaphore gate = new Semaphore(0);
    afterEachStep = gate::acquireUninterruptibly;
    Future<?> job = script.apply("optimise");
    host.runUntil(() -> session.steps().size() == 2);

    call("cancel");

    assertThat(engineReturned.availablePermits()).as("the engine is still stuck").isZero();
    assertThat(job).isDone();
    assertThat(session.isRunning()).isFalse();
    assertThat(host.model).isEqualTo(start);
    gate.release(100);
  }

  @Test
  void aMistakenCallLeavesTheRunningJobAlone() throws InterruptedException {
    Semaphore gate = new Semaphore(0);
    afterEachStep = gate::acquireUninterruptibly;
    Future<?> job = script.apply("optimise");

    call("set scale=7");
    gate.release(100);
    host.runUntil(job::isDone);

    assertThat(session.outcome()).isPresent();
  }

  @Test
  void keepRelaxedWaitsForTheEndOfADragAndTheNewestEditWins() throws InterruptedException {
    Semaphore gate = new Semaphore(0);
    afterEachStep = gate::acquireUninterruptibly;
    List<Outcome> finished = new ArrayList<>();
    session.onNewResult(finished::add);
    host.held = true;
    call("keep-relaxed on");
    for (int look = 0; look < 10; look++) {
      look();
    }
    assertThat(session.isRunning()).isFalse();

    host.held = false;
    while (session.steps().isEmpty()) {
      look();
    }
    host.place(start.movedTo(List.of(Vector3.ZERO, new Vector3(0, 1, 0))));
    gate.release(100);
    while (session.outcome().isEmpty()) {
      look();
    }

    Vector3 bond = host.model.positions().get(1).minus(host.model.positions().get(0));
    assertThat(bond.y()).isCloseTo(0.735, within(0.002));
    assertThat(finished).hasSize(1);
    assertThat(host.undoHistory).isEmpty();
  }

  @Test
  void aTooShortBondOfTheModelKitIsMendedBeforeTheFirstScf() throws InterruptedException {
    host.place(
        new Drawing(
            "model",
            "",
            List.of(
                new DrawnAtom(0, 35, 0, 0, Vector3.ZERO),
                new DrawnAtom(1, 1, 0, 0, new Vector3(1.1, 0, 0))),
            List.of(new DrawnBond(0, 1, 1))));

    call("optimise basis=STO-3G");

    assertThat(Geometry.measure(requests.get(0).molecule(), List.of(0, 1))).isBetween(1.4, 1.55);
    assertThat(host.undoHistory.get(0).positions().get(1).x()).isCloseTo(1.1, within(1e-6));
  }

  @Test
  void aProteinIsRefusedBeforeTheEngineHearsOfIt() throws InterruptedException {
    host.place(
        new Drawing(
            "model",
            "",
            IntStream.range(0, 327)
                .mapToObj(i -> new DrawnAtom(i, 6, 0, 0, new Vector3(1.5 * i, 0, 0)))
                .toList(),
            List.of()));

    call("energy");

    assertThat(host.variables.get("initio_error")).asString().contains("327 atoms");
    assertThat(requests).isEmpty();
  }

  @Test
  void theLevelIsRememberedAndTheStateIsNot(@TempDir Path home) {
    Preferences first = new Preferences(home.resolve("new/settings"));
    first.set(new Setting(Options.BASIS, "6-31G*"));
    first.set(new Setting(Options.SCALE, "0.9"));
    first.set(new Setting(Options.CHARGE, "1"));

    Preferences next = new Preferences(home.resolve("new/settings"));

    assertThat(next.settings().get(Options.BASIS)).containsExactly("6-31G*");
    assertThat(next.settings().get(Options.SCALE)).isEqualTo(0.9);
    assertThat(next.settings().get(Options.CHARGE)).isEmpty();
  }

  @Test
  void noCellOfASavedTableIsAFormula() {
    Grid table = new Grid("lrl", "=1+1", "-1.5", "@x,\"y\"");

    assertThat(Spreadsheet.csv(table)).endsWith("'=1+1,-1.5,\"'@x,\"\"y\"\"\"\r\n");
  }

  private void send(Command command) throws InterruptedException {
    CompletableFuture<Void> done = new CompletableFuture<>();
    session.commands().send(() -> command, done);
    host.runUntil(done::isDone);
  }

  private List<String> story() {
    return session.requireOutcome().job().story().steps().stream()
        .map(step -> step.getClass().getSimpleName())
        .toList();
  }

  private void look() throws InterruptedException {
    features.poll();
    host.runUntil(() -> !host.hasTasks());
  }

  private void call(String text) throws InterruptedException {
    host.runUntil(script.apply(text)::isDone);
  }
}
