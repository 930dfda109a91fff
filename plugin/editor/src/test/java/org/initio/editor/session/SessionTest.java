package org.initio.editor.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Future;
import java.util.concurrent.Semaphore;
import org.initio.editor.host.Drawing;
import org.initio.editor.host.Drawing.DrawnAtom;
import org.initio.engine.Engine;
import org.initio.engine.context.Context;
import org.initio.engine.context.NotConvergedException;
import org.initio.engine.context.Progress;
import org.initio.engine.molecule.Vector3;
import org.initio.engine.request.Request;
import org.initio.engine.result.Result;
import org.junit.jupiter.api.Test;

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
  private final Session session = new Session(new Calculator(new Spy()), host, host, host);
  private final ScriptCalls script = new ScriptCalls(session, host);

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
                  afterEachStep.run();
                }
              });
      Result result = Engine.create().calculate(request, watched);
      engineReturned.release();
      return result;
    }

    @Override
    public void warmUp(Context context) {}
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
  void noConvergenceLeavesTheModelAndTheEarlierResult() throws InterruptedException {
    call("energy");
    List<String> caption = host.caption;
    afterEachStep =
        () -> {
          throw new NotConvergedException("Out of steps.");
        };

    call("optimise");

    assertThat(session.status()).isEqualTo(new Status.Failed("Out of steps."));
    assertThat(host.variables).containsOnlyKeys("initio_error");
    assertThat(host.model).isEqualTo(start);
    assertThat(host.undoHistory).isEmpty();
    assertThat(host.caption).isEqualTo(caption).isNotEmpty();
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
    host.runUntil(() -> session.status() instanceof Status.Running);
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
    host.runUntil(() -> session.status() instanceof Status.Stopped);

    assertThat(host.model).isEqualTo(start);
  }

  @Test
  void aCallAfterTheEndIsAnsweredAndComputesNothing() throws InterruptedException {
    session.close();

    call("energy");

    assertThat(requests).isEmpty();
    assertThat(host.variables).containsEntry("initio_error", Session.CLOSED);
  }

  private void call(String text) throws InterruptedException {
    host.runUntil(script.apply(text)::isDone);
  }
}
