package org.initio.editor.session;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.initio.editor.host.Drawing;
import org.initio.engine.context.BadInputException;
import org.initio.engine.context.Context;
import org.initio.engine.molecule.Units;
import org.initio.engine.molecule.Vector3;
import org.initio.engine.request.Task;
import org.initio.plugin.job.JobSettings;
import org.initio.plugin.job.Jobs;
import org.initio.plugin.job.PreparedJob;
import org.initio.plugin.reaction.Hydrogenation;
import org.initio.plugin.reaction.ReactionJob;
import org.initio.plugin.reaction.ReactionResult;
import org.initio.plugin.scan.Scan;
import org.initio.plugin.scan.ScanJob;
import org.initio.plugin.scan.ScanResult;
import org.initio.plugin.structure.Structure;

/** The calls that run the engine on the molecule on the canvas. */
final class JobCalls {
  /** The menus add this word to a call, to be asked before a long job. A script is never asked. */
  static final String ASK = "ask";

  private static final double PATIENCE_SECONDS = 120;
  private static final double RELAXED_PATIENCE_SECONDS = 30;

  /** In angstrom: how far the liveliest atom is pushed off a saddle point. */
  private static final double DOWNHILL_PUSH = 0.25;

  /** A job gives its result, or else a question. */
  private record Reply<T>(Optional<T> result, Optional<Status.Question> question) {}

  private final Session session;
  private final ModelCalls models;

  JobCalls(Session session, ModelCalls models) {
    this.session = session;
    this.models = models;
  }

  void calculate(String name, Task task, List<String> words, CompletableFuture<Void> done) {
    JobSettings settings = settings(task, words);
    session.cancel();
    session.display().expectResult();
    models.withSolidModel(
        done,
        drawing ->
            run(
                task,
                drawing,
                mended(task, drawing, settings),
                settings,
                patience(words),
                again(name, words),
                done));
  }

  /** An optimisation that nobody asked for, which therefore leaves no step for Undo to trip on. */
  void relax() {
    JobSettings settings = settings(Task.OPTIMISE, List.of());
    CompletableFuture<Void> done = new CompletableFuture<>();
    models.withSolidModel(
        done,
        drawing ->
            run(
                Task.OPTIMISE,
                drawing,
                mended(Task.OPTIMISE, drawing, settings),
                settings,
                RELAXED_PATIENCE_SECONDS,
                List.of(),
                done));
  }

  /** Leaves a saddle point along an imaginary mode, and finds the frequencies where it ends. */
  void downhill(List<String> words, CompletableFuture<Void> done) {
    Outcome saddle = session.requireOutcome();
    int imaginary = (int) saddle.modes().stream().filter(mode -> mode.wavenumber() < 0).count();
    if (imaginary == 0) {
      throw new BadInputException("There is no imaginary mode to follow. Run Frequencies first.");
    }
    List<Vector3> mode =
        saddle
            .modes()
            .get(words.isEmpty() ? 0 : ScriptOptions.place("downhill", words, imaginary))
            .displacements();
    double push = DOWNHILL_PUSH / mode.stream().mapToDouble(Vector3::length).max().orElseThrow();
    session.endReplay();
    Drawing drawing = saddle.drawing();
    Drawing pushed =
        drawing.movedTo(
            IntStream.range(0, mode.size())
                .mapToObj(
                    atom -> drawing.atoms().get(atom).position().plus(mode.get(atom).times(push)))
                .toList());
    run(
        Task.OPTIMISE_AND_FREQUENCIES,
        drawing,
        pushed,
        saddle.settings().withKeepSymmetry(false),
        Double.POSITIVE_INFINITY,
        List.of("downhill"),
        done);
  }

  void estimate(List<String> words, CompletableFuture<Void> done) {
    String kind = words.isEmpty() || words.get(0).contains("=") ? "" : words.get(0);
    Task task =
        kind.isEmpty()
            ? Task.OPTIMISE
            : ScriptOptions.choice(
                kind, List.of(Task.OPTIMISE, Task.ENERGY, Task.FREQUENCIES), Task::name);
    JobSettings settings = settings(task, words.subList(kind.isEmpty() ? 0 : 1, words.size()));
    Drawing drawing = session.drawing();
    Forecasts.requireSmall(drawing);
    Optional<Structure> wanted = session.sources.replacement(drawing);
    session.errands.run(
        done,
        context ->
            session
                .calculator
                .engine()
                .estimate(
                    Jobs.prepare(
                            task, wanted.orElseGet(() -> Structures.of(drawing)), settings, context)
                        .request(),
                    context),
        estimate -> {
          estimate
              .refusal()
              .ifPresent(
                  refusal -> {
                    throw new BadInputException(refusal);
                  });
          session.tell(new Status.Stopped(Forecasts.sentence(estimate, 1)));
          session.scripting.add(
              Map.of(
                  "initio_estimate_seconds",
                  (float) estimate.seconds(),
                  "initio_estimate_megabytes",
                  (float) Forecasts.megabytes(estimate)));
          done.complete(null);
        });
  }

  /** The words are the atoms, the first and last value, the number of points, and options. */
  void scan(List<String> words, CompletableFuture<Void> done) {
    if (words.size() < 4) {
      throw new BadInputException(
          "Give a scan its atoms, its first and last value and its number of points, as in \"initio:scan 2,1,3 90 120 7\".");
    }
    boolean relaxed = !words.contains("rigid");
    Scan scan =
        new Scan(
            ScriptOptions.atoms(words.get(0)),
            Scan.points(
                ScriptOptions.number(words.get(1)),
                ScriptOptions.number(words.get(2)),
                (int) ScriptOptions.number(words.get(3))),
            relaxed);
    Task task = relaxed ? Task.OPTIMISE : Task.ENERGY;
    JobSettings settings =
        settings(task, words.stream().skip(4).filter(word -> !word.equals("rigid")).toList());
    session.cancel();
    session.display().expectResult();
    models.withSolidModel(
        done,
        drawing -> {
          Frozen.requireAtoms(drawing, scan.atoms());
          session.begin(new ScanRecord(scan, drawing, settings, List.of()));
          start(
              new RunningJob(
                  "Scanning the " + scan.title(), drawing, Optional.of(settings), true, done),
              context ->
                  question(
                      Jobs.prepare(task, Structures.of(drawing), settings, context),
                      scan.values().size(),
                      patience(words),
                      again("scan", words),
                      context),
              (jobs, context) ->
                  ScanJob.run(
                      jobs,
                      Structures.of(drawing),
                      scan,
                      settings,
                      context,
                      point -> context.report(new Session.ScanPoint(point))),
              result -> finishScan(result, done));
        });
  }

  void hydrogenation(List<String> words, CompletableFuture<Void> done) {
    JobSettings settings = settings(Task.ENERGY, words);
    session.cancel();
    models.withSolidModel(
        done,
        drawing ->
            start(
                new RunningJob("Hydrogenating", drawing, Optional.of(settings), false, done),
                context ->
                    question(
                        Jobs.prepare(Task.OPTIMISE, Structures.of(drawing), settings, context),
                        1,
                        patience(words),
                        again("hydrogenation", words),
                        context),
                (jobs, context) ->
                    ReactionJob.run(
                        jobs,
                        Hydrogenation.of(
                            Structures.named(Sketches.withSoundBonds(drawing)), context),
                        settings,
                        false,
                        context),
                reaction -> {
                  session.resume();
                  report(reaction);
                  done.complete(null);
                }));
  }

  void report(ReactionResult reaction) {
    session.history().report(Findings.of(reaction));
    session.scripting.add(
        Map.of(
            "initio_error",
            "",
            "initio_reaction",
            reaction.equation().toString(),
            "initio_reaction_energy",
            (float) (reaction.energy() * Units.KCAL_MOL_PER_HARTREE)));
  }

  private void finishScan(ScanResult result, CompletableFuture<Void> done) {
    ScanRecord record = session.scan().orElseThrow();
    Outcome lowest =
        record.frame(
            IntStream.range(0, record.points().size())
                .boxed()
                .min(Comparator.comparingDouble(i -> record.points().get(i).result().energy()))
                .orElseThrow());
    session.canvas.commit(record.start(), lowest.drawing());
    if (!result.warnings().isEmpty()) {
      session.tell(new Status.Stopped(String.join("\n\n", result.warnings())));
    }
    session.present(lowest, done);
    session.scripting.add(
        Map.of(
            "initio_scan_values",
            record.points().stream().map(ScanResult.Point::value).toList(),
            "initio_scan_energies",
            record.points().stream().map(record::height).toList(),
            "initio_warnings",
            String.join("\n", result.warnings())));
  }

  /**
   * The call is the one that would repeat the job; there is none for a job that nobody asked for.
   */
  private void run(
      Task task,
      Drawing drawing,
      Drawing input,
      JobSettings settings,
      double patience,
      List<String> call,
      CompletableFuture<Void> done) {
    Function<Context, PreparedJob> prepared =
        context -> Jobs.prepare(task, Structures.named(input), settings, context);
    start(
        new RunningJob(title(task), drawing, Optional.of(settings), true, done),
        context -> question(prepared.apply(context), 1, patience, call, context),
        (jobs, context) -> jobs.run(prepared.apply(context), context),
        result -> {
          Outcome alone = Outcome.of(drawing, settings, result);
          Outcome outcome = session.outcome().map(alone::after).orElse(alone);
          if (call.isEmpty()) {
            session.canvas.place(outcome.drawing());
          } else if (alone.isOptimised()) {
            session.canvas.commit(drawing, outcome.drawing());
          }
          session.history().add(outcome);
          session.present(outcome, done);
          result
              .warnings()
              .forEach(warning -> session.scripting.print("Initio warning: " + warning));
        });
  }

  private <T> void start(
      RunningJob job,
      Function<Context, Optional<Status.Question>> forecast,
      BiFunction<Jobs, Context, T> work,
      Consumer<T> finish) {
    session.start(
        job,
        (jobs, context) -> {
          Optional<Status.Question> question = forecast.apply(context);
          return new Reply<T>(
              question.isPresent() ? Optional.empty() : Optional.of(work.apply(jobs, context)),
              question);
        },
        reply -> {
          reply.result().ifPresent(finish);
          reply
              .question()
              .ifPresent(
                  question -> {
                    session.tell(question);
                    session.resume();
                    job.ended.complete(null);
                  });
        });
  }

  private Optional<Status.Question> question(
      PreparedJob job, int repeats, double patience, List<String> call, Context context) {
    if (Double.isInfinite(patience)) {
      return Optional.empty();
    }
    return Forecasts.question(
            session.calculator.engine(),
            job,
            repeats,
            patience,
            call.isEmpty() ? List.of("optimise") : call,
            context)
        .map(
            asked ->
                call.isEmpty()
                    ? new Status.Question(
                        "Too slow to keep relaxed. " + asked.message(), asked.answers())
                    : asked);
  }

  private JobSettings settings(Task task, List<String> words) {
    JobSettings window =
        optimises(task) ? session.frozen().addTo(session.settings()) : session.settings();
    return ScriptOptions.apply(words.stream().filter(word -> !word.equals(ASK)).toList(), window);
  }

  /** A frozen coordinate is the user's own, however odd. */
  private static Drawing mended(Task task, Drawing drawing, JobSettings settings) {
    return optimises(task) && settings.constraints().isEmpty()
        ? Sketches.withSoundBonds(drawing)
        : drawing;
  }

  private static boolean optimises(Task task) {
    return task == Task.OPTIMISE || task == Task.OPTIMISE_AND_FREQUENCIES;
  }

  private static double patience(List<String> words) {
    return words.contains(ASK) ? PATIENCE_SECONDS : Double.POSITIVE_INFINITY;
  }

  private static List<String> again(String name, List<String> words) {
    return Stream.concat(Stream.of(name), words.stream().filter(word -> !word.equals(ASK)))
        .toList();
  }

  private static String title(Task task) {
    return optimises(task)
        ? "Optimising the geometry"
        : task == Task.FREQUENCIES ? "Computing frequencies" : "Computing the energy";
  }
}
