package org.initio.editor.jobs;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.initio.editor.building.Building;
import org.initio.editor.constraints.Constraints;
import org.initio.editor.host.Drawing;
import org.initio.editor.model.Outcome;
import org.initio.editor.model.ShortBonds;
import org.initio.editor.model.Structures;
import org.initio.editor.panel.Feature;
import org.initio.editor.panel.Registry;
import org.initio.editor.script.Words;
import org.initio.editor.session.Command;
import org.initio.editor.session.RunningJob;
import org.initio.editor.session.Session;
import org.initio.editor.session.Status;
import org.initio.engine.Engine;
import org.initio.engine.context.BadInputException;
import org.initio.engine.context.Context;
import org.initio.engine.request.Task;
import org.initio.plugin.job.JobResult;
import org.initio.plugin.job.JobSettings;
import org.initio.plugin.job.Jobs;
import org.initio.plugin.job.Options;
import org.initio.plugin.job.PreparedJob;
import org.initio.plugin.job.Story;
import org.initio.plugin.structure.Structure;

/** Runs the engine on the molecule on the canvas. */
public final class Calculations implements Feature {
  /** Starts a job, in place of any that is running. */
  public record Calculate(Task task, JobOptions options) implements Command {}

  /** Repeats the job behind the present result at the next level. */
  record Refine(JobOptions options) implements Command {}

  public record EstimateCost(Task task, JobOptions options) implements Command {}

  private final Session session;
  private final Building building;
  private final Constraints constraints;
  private Optional<JobForecast> forecastToMake = Optional.empty();

  public Calculations(Session session, Building building, Constraints constraints) {
    this.session = session;
    this.building = building;
    this.constraints = constraints;
  }

  @Override
  public void register(Registry registry) {
    registry.handle(Calculate.class, this::calculate);
    registry.handle(Refine.class, this::refine);
    registry.handle(EstimateCost.class, this::estimate);
    registry.handleAtOnce(
        Command.Cancel.class,
        command -> {
          session.tell(new Status.Ready());
          session.cancel();
        });
    registry.call("optimise", parser(Task.OPTIMISE));
    registry.call("energy", parser(Task.ENERGY));
    registry.call("frequencies", parser(Task.FREQUENCIES));
    registry.call("optimise-frequencies", parser(Task.OPTIMISE_AND_FREQUENCIES));
    registry.call("refine", words -> new Refine(JobOptions.parse(words)));
    registry.call("estimate", Calculations::parseEstimate);
    registry.call("cancel", words -> new Command.Cancel(true));
    registry.view(JobControls::addJobs);
  }

  @Override
  public void poll() {
    forecastToMake = forecastToMake.filter(it -> session.job().equals(Optional.of(it.job())));
    if (forecastToMake.filter(JobForecast::isDue).isPresent()) {
      forecastToMake.orElseThrow().make(session);
      forecastToMake = Optional.empty();
    }
  }

  /** The window's settings, with its constraints if the task optimises, and then the options. */
  public JobSettings settings(Task task, JobOptions options) {
    JobSettings window = session.settings();
    return options.applyTo(
        optimises(task) ? window.with(Options.FREEZE, constraints.texts()) : window);
  }

  /** Starts a job, unless it would take so long that the user is asked first. */
  public <T> void start(
      RunningJob job, CostCheck check, BiFunction<Jobs, Context, T> work, Consumer<T> finish) {
    Engine engine = session.calculator().engine();
    forecastToMake = Optional.of(new JobForecast(job, check.task(), check.repeats()));
    session.<Runnable>start(
        job,
        (jobs, context) -> {
          Optional<Status.Question> question =
              check.question(engine, job.start, job.settings.orElseThrow(), context);
          if (question.isPresent()) {
            return () -> ask(question.get(), job);
          }
          T result = work.apply(jobs, context);
          return () -> finish.accept(result);
        },
        Runnable::run);
  }

  /**
   * Runs a job, and shows its result.
   *
   * @param drawing what is on the canvas, and what Undo goes back to
   * @param input the same atoms where the job starts from
   */
  public void run(
      Calculate command,
      Drawing drawing,
      Drawing input,
      JobSettings settings,
      CompletableFuture<Void> done) {
    Task task = command.task();
    start(
        new RunningJob(title(task), drawing, Optional.of(settings), true, done),
        new CostCheck(task, 1, command.options(), options -> new Calculate(task, options)),
        work(task, input, settings),
        result -> finish(Outcome.of(drawing, settings, result), drawing, command.options(), done));
  }

  private BiFunction<Jobs, Context, JobResult> work(
      Task task, Drawing input, JobSettings settings) {
    Story origin = building.origin(input);
    return (jobs, context) -> {
      PreparedJob job = Jobs.prepare(task, Structures.named(input), settings, context);
      return jobs.run(job.withStory(origin), context);
    };
  }

  private void finish(
      Outcome alone, Drawing before, JobOptions options, CompletableFuture<Void> done) {
    Outcome outcome = session.outcome().map(alone::after).orElse(alone);
    if (options.origin() == JobOptions.Origin.KEEP_RELAXED) {
      // With no step in the undo history, Undo takes back the user's edit itself.
      session.canvas().place(outcome.drawing());
    } else if (alone.isOptimised()) {
      session.history().move("the optimisation", before, outcome.drawing());
    }
    session.announce(outcome);
    session.present(outcome, done);
    alone.warnings().forEach(text -> session.scripting().print("Initio warning: " + text));
  }

  /** The window follows to the new level, so that the next job does not go back to the old. */
  private void refine(Refine command, CompletableFuture<Void> done) {
    Outcome coarse = session.requireOutcome();
    Refinement next = Refinement.of(coarse);
    JobOptions options = command.options();
    JobSettings settings = options.applyTo(next.settings());
    Drawing drawing = coarse.drawing();
    session.endReplay();
    session.display().expectResult();
    String title =
        settings.level().map(it -> "Refining at the " + it.keyword() + " level").orElse("Refining");
    start(
        new RunningJob(title, drawing, Optional.of(settings), true, done),
        new CostCheck(next.task(), 1, options, Refine::new, false),
        work(next.task(), drawing, settings),
        result -> {
          if (options.settings().isEmpty()) {
            session.preferences().adoptLevel(settings);
          }
          finish(Outcome.of(drawing, settings, result).refining(coarse), drawing, options, done);
        });
  }

  void calculate(Calculate command, CompletableFuture<Void> done) {
    JobSettings settings = settings(command.task(), command.options());
    if (command.options().origin() != JobOptions.Origin.KEEP_RELAXED) {
      session.cancel();
      session.display().expectResult();
    }
    // A frozen bond may be short on purpose.
    boolean lengthen = optimises(command.task()) && settings.constraints().isEmpty();
    UnaryOperator<Drawing> input = lengthen ? ShortBonds::lengthen : drawing -> drawing;
    building.with3dModel(done, it -> run(command, it, input.apply(it), settings, done));
  }

  private void ask(Status.Question question, RunningJob job) {
    session.tell(question);
    session.resume();
    job.ended.complete(null);
  }

  private void estimate(EstimateCost command, CompletableFuture<Void> done) {
    JobSettings settings = settings(command.task(), command.options());
    Drawing drawing = session.drawing();
    Structures.requireSmall(drawing);
    Optional<Structure> wanted = session.sources().replacement(drawing);
    session.inBackground(
        done,
        context -> {
          Structure structure = wanted.orElseGet(() -> Structures.of(drawing));
          PreparedJob job = Jobs.prepare(command.task(), structure, settings, context);
          return session.calculator().engine().estimate(job.request(), context);
        },
        estimate -> {
          if (estimate.refusalNotice().isPresent()) {
            throw new BadInputException(estimate.refusalNotice().get());
          }
          session.inform(CostCheck.sentence(estimate, 1));

          session.setVariable("initio_estimate_seconds", (float) estimate.seconds());
          session.setVariable("initio_estimate_megabytes", (float) CostCheck.megabytes(estimate));
          done.complete(null);
        });
  }

  private static Function<List<String>, Command> parser(Task task) {
    return words -> new Calculate(task, JobOptions.parse(words));
  }

  private static Command parseEstimate(List<String> words) {
    if (words.isEmpty() || words.get(0).contains("=")) {
      return new EstimateCost(Task.OPTIMISE, JobOptions.parse(words));
    }
    List<Task> tasks = List.of(Task.OPTIMISE, Task.ENERGY, Task.FREQUENCIES);
    return new EstimateCost(
        Words.choice(words.get(0), tasks, Task::name),
        JobOptions.parse(words.subList(1, words.size())));
  }

  static boolean optimises(Task task) {
    return task == Task.OPTIMISE || task == Task.OPTIMISE_AND_FREQUENCIES;
  }

  private static String title(Task task) {
    return optimises(task)
        ? "Optimising the geometry"
        : task == Task.FREQUENCIES ? "Computing frequencies" : "Computing the energy";
  }
}
