package org.initio.editor.session;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.initio.editor.host.Canvas;
import org.initio.editor.host.Drawing;
import org.initio.editor.model.Step;
import org.initio.editor.model.Structures;
import org.initio.engine.context.Progress;
import org.initio.plugin.job.JobSettings;
import org.initio.plugin.reaction.ReactionJob;

/** A job's progress, and what it has done to the canvas so far. */
public final class RunningJob {
  /** The texts of the progress display. */
  public record Report(String title, String stage, String detail) {}

  public final Drawing start;

  /** Empty for work that needs no level of theory. */
  public final Optional<JobSettings> settings;

  /** Completing it stops the engine. */
  public final CompletableFuture<Void> ended;

  /** False if the geometries that it reports are those of other molecules. */
  private final boolean movesAtoms;

  private final JobClock clock = new JobClock(() -> System.nanoTime() * 1e-9);
  private List<Step> steps = List.of();
  private Drawing onCanvas;
  private Report report;

  /** Whether the present phase counts its parts, which then say more than SCF cycles do. */
  private boolean counting;

  public RunningJob(
      String title,
      Drawing start,
      Optional<JobSettings> settings,
      boolean movesAtoms,
      CompletableFuture<Void> ended) {
    this.settings = settings;
    this.start = start;
    this.movesAtoms = movesAtoms;
    this.ended = ended;
    onCanvas = start;
    report = new Report(title, "", "Starting");
  }

  Drawing onCanvas() {
    return onCanvas;
  }

  public Report report() {
    return report;
  }

  public JobClock clock() {
    return clock;
  }

  public List<Step> steps() {
    return steps;
  }

  /** Puts the atoms back, unless the user has edited them since. */
  void restoreAtoms(Canvas canvas) {
    if (!onCanvas.equals(start) && canvas.holds(onCanvas)) {
      canvas.place(start);
    }
  }

  void advance(Progress event, Canvas canvas) {
    String title = report.title();
    String stage = report.stage();
    String detail = report.detail();
    clock.advance(event);
    if (event instanceof Progress.Phase phase) {
      counting = phase.total() > 0;
      detail = phase.name() + (counting ? ": " + phase.done() + " of " + phase.total() : "");
    } else if (event instanceof Progress.ScfCycle cycle && !counting) {
      detail = String.format(Locale.ROOT, "SCF cycle %d, error %.0e", cycle.cycle(), cycle.error());
    } else if (event instanceof ReactionJob.NextMolecule next) {
      title = "Optimising " + next.name() + ", " + next.number() + " of " + next.total();
    } else if (event instanceof Progress.GeometryStep step) {
      stage =
          String.format(
              Locale.ROOT,
              "Step %d: E = %.6f, force %.4f",
              step.step(),
              step.energy(),
              step.largestForce());
      counting = false;
      if (movesAtoms) {
        onCanvas = Structures.moved(start, step.coordinates());
        canvas.place(onCanvas);
        steps =
            Stream.concat(
                    steps.stream(),
                    Stream.of(new Step(onCanvas.positions(), step.energy(), step.largestForce())))
                .toList();
      }
    }
    report = new Report(title, stage, detail);
  }
}
