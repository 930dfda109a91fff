package org.initio.editor.session;

import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleSupplier;
import org.initio.engine.context.Progress;
import org.initio.plugin.reaction.ReactionJob;

/**
 * The time that a job has taken, and the time that it has left. The second starts from the engine's
 * forecast, and is corrected by the measured pace and by how fast the forces fall.
 */
public final class JobClock {
  /**
   * The engine's forecast for one part of a job, in seconds.
   *
   * @param gradient one step of the optimisation
   * @param optimisation all the steps; zero if there are none
   * @param rest what follows them, or the whole part if there are none
   * @param parts how many such parts there are, as the points of a scan
   */
  public record Plan(double gradient, double optimisation, double rest, int parts) {}

  /**
   * In seconds.
   *
   * @param left empty if it is unknown; negative if the job has outlasted all that was expected
   */
  public record Reading(double elapsed, OptionalDouble left) {
    public OptionalDouble shareDone() {
      return left.stream().filter(it -> it >= 0).map(it -> elapsed / (elapsed + it)).findFirst();
    }

    /** Such as "1:05, about 2 min left". */
    public String text() {
      long seconds = (long) elapsed;
      String taken =
          seconds < 3600
              ? String.format(Locale.ROOT, "%d:%02d", seconds / 60, seconds % 60)
              : String.format(
                  Locale.ROOT, "%d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60);
      if (left.isEmpty()) {
        return taken;
      }
      double rest = left.getAsDouble();
      return taken + (rest < 0 ? ", past its forecast" : ", about " + roughly(rest) + " left");
    }

    /** No more digits than a forecast deserves. */
    private static String roughly(double seconds) {
      if (seconds <= 90) {
        int unit = seconds <= 30 ? 5 : 10;
        return unit * Math.max(1, Math.round(seconds / unit)) + " s";
      }
      double minutes = seconds / 60;
      if (minutes <= 90) {
        int unit = minutes <= 15 ? 1 : 5;
        return unit * Math.round(minutes / unit) + " min";
      }
      return Math.round(minutes / 60) + " h";
    }
  }

  /** About the largest force at which an optimisation ends, in hartree per bohr. */
  private static final double FINAL_FORCE = 1e-4;

  /**
   * The fall of ln(force) in a step that is assumed at first, and how many steps that counts for.
   */
  private static final double USUAL_FALL = 0.6;

  private static final int WEIGHT_OF_USUAL_FALL = 3;

  /** The phase that counts all the displacements of a Hessian by differences. */
  private static final String DIFFERENCES = "Frequencies";

  private final DoubleSupplier clock;
  private final double start;
  private Optional<Plan> plan = Optional.empty();
  private boolean severalMolecules;
  private int partsDone;
  private Part part = new Part(0);

  /** The clock gives seconds from any origin. */
  JobClock(DoubleSupplier clock) {
    this.clock = clock;
    start = clock.getAsDouble();
  }

  public void expect(Plan forecast) {
    plan = Optional.of(forecast);
  }

  /** One of the plan's parts has ended. */
  public void partDone() {
    partsDone++;
    part = new Part(elapsed());
  }

  public double elapsed() {
    return clock.getAsDouble() - start;
  }

  public Reading reading() {
    double now = elapsed();
    // The forecast covers only the first molecule of a reaction.
    return new Reading(
        now,
        plan.stream().filter(any -> !severalMolecules).mapToDouble(it -> end(it) - now).findAny());
  }

  void advance(Progress event) {
    if (event instanceof Progress.GeometryStep step) {
      part.step(elapsed(), step.largestForce());
    } else if (event instanceof Progress.Phase phase && phase.name().equals(DIFFERENCES)) {
      part.displacement(elapsed(), phase.done(), phase.total());
    } else if (event instanceof ReactionJob.NextMolecule next) {
      severalMolecules |= next.number() > 1;
    }
  }

  /** When the job should end, in seconds from its start. */
  private double end(Plan expected) {
    double each = partsDone > 0 ? part.began / partsDone : part.end(expected);
    int later = Math.max(0, expected.parts() - partsDone - 1);
    // While later parts remain, a slow part delays them, and does not use up their time.
    return Math.max(part.began + each, later > 0 ? elapsed() : 0) + later * each;
  }

  /** The progress of one optimisation, Hessian or energy. Times are from the job's start. */
  private static final class Part {
    private final double began;
    private int steps;
    private double firstStepEnded;
    private double lastStepEnded;
    private double firstForce;
    private double leastForce = Double.POSITIVE_INFINITY;
    private OptionalDouble differencesBegan = OptionalDouble.empty();
    private OptionalDouble differencesEnd = OptionalDouble.empty();

    Part(double began) {
      this.began = began;
    }

    void step(double now, double force) {
      leastForce = Math.min(leastForce, Math.max(force, FINAL_FORCE));
      if (steps++ == 0) {
        firstStepEnded = now;
        firstForce = leastForce;
      }
      lastStepEnded = now;
    }

    void displacement(double now, int done, int total) {
      double from = differencesBegan.orElse(now);
      differencesBegan = OptionalDouble.of(from);
      if (done > 0) {
        differencesEnd = OptionalDouble.of(from + (now - from) * total / done);
      }
    }

    double end(Plan plan) {
      if (differencesEnd.isPresent()) {
        return differencesEnd.getAsDouble();
      }
      if (steps == 0) {
        return began + plan.optimisation() + plan.rest();
      }
      // The first step has no orbitals to start from, so it does not count once there are others.
      double perStep =
          steps == 1 ? firstStepEnded - began : (lastStepEnded - firstStepEnded) / (steps - 1);
      double fall =
          (Math.log(firstForce / leastForce) + WEIGHT_OF_USUAL_FALL * USUAL_FALL)
              / (steps - 1 + WEIGHT_OF_USUAL_FALL);
      double stepsLeft = Math.max(1, Math.log(leastForce / FINAL_FORCE) / fall);
      double slowness = plan.gradient() > 0 ? perStep / plan.gradient() : 1;
      return lastStepEnded + stepsLeft * perStep + slowness * plan.rest();
    }
  }
}
