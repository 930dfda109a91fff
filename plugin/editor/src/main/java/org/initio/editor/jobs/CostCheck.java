package org.initio.editor.jobs;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.initio.editor.host.Drawing;
import org.initio.editor.model.EditorRemedies;
import org.initio.editor.model.Structures;
import org.initio.editor.model.Wording;
import org.initio.editor.session.Command;
import org.initio.editor.session.Setting;
import org.initio.editor.session.Status;
import org.initio.engine.Engine;
import org.initio.engine.basis.BasisChoice;
import org.initio.engine.basis.BasisLibrary;
import org.initio.engine.context.Context;
import org.initio.engine.request.Task;
import org.initio.engine.result.Estimate;
import org.initio.engine.theory.Level;
import org.initio.engine.theory.Theory;
import org.initio.plugin.job.JobSettings;
import org.initio.plugin.job.Jobs;
import org.initio.plugin.job.Options;
import org.initio.plugin.job.PreparedJob;
import org.initio.plugin.write.Columns;

/**
 * Asks the user before a long job, and offers a cheaper level.
 *
 * @param repeats how many times the task is done, as in a scan
 * @param command makes the job's command again, with other options
 * @param offersCheaper false for a job whose purpose is its level
 */
public record CostCheck(
    Task task,
    int repeats,
    JobOptions options,
    Function<JobOptions, Command> command,
    boolean offersCheaper) {

  private static final double BYTES_PER_MEGABYTE = 1 << 20;

  /** A method and basis to offer in place of those that were asked for. */
  private record Cheaper(Theory theory, String basis) {
    static Cheaper of(Level level) {
      return new Cheaper(level.theory(), level.basis().orElse(BasisLibrary.DEFAULT_NAME));
    }
  }

  public CostCheck(
      Task task, int repeats, JobOptions options, Function<JobOptions, Command> command) {
    this(task, repeats, options, command, true);
  }

  static double megabytes(Estimate estimate) {
    return Math.ceil(estimate.memoryBytes() / BYTES_PER_MEGABYTE);
  }

  static String sentence(Estimate estimate, int repeats) {
    String size = "This job has " + estimate.basisFunctions() + " basis functions.";
    String time = Wording.duration(repeats * estimate.seconds());
    String memory = Columns.fixed(megabytes(estimate), 0) + " MB.";
    return size + " It will take roughly " + time + " and about " + memory;
  }

  /** Empty if the job may start without asking. */
  Optional<Status.Question> question(
      Engine engine, Drawing drawing, JobSettings settings, Context context) {
    double limit = options.origin().askAboveSeconds;
    if (Double.isInfinite(limit)) {
      return Optional.empty();
    }
    PreparedJob job = Jobs.prepare(task, Structures.of(drawing), settings, context);
    Estimate estimate = engine.estimate(job.request(), context);
    if (estimate.refusal().isPresent() || repeats * estimate.seconds() <= limit) {
      return Optional.empty();
    }
    List<String> sentences = new ArrayList<>();
    if (options.origin() == JobOptions.Origin.KEEP_RELAXED) {
      sentences.add("Too slow to keep relaxed.");
    }
    sentences.add(sentence(estimate, repeats));
    List<Status.Answer> answers = new ArrayList<>();
    answers.add(new Status.Answer("Run anyway", command.apply(options.confirmed())));
    for (Cheaper other : cheaperThan(settings.theory())) {
      Estimate cheaper =
          engine.estimate(
              job.request()
                  .withTheory(other.theory().withIntegrals(settings.get(Options.INTEGRALS)))
                  .withBasis(BasisChoice.named(other.basis())),
              context);
      if (cheaper.refusal().isEmpty() && cheaper.seconds() < estimate.seconds() / 2) {
        String name = other.theory().name() + "/" + other.basis();
        String time = Wording.duration(repeats * cheaper.seconds());
        sentences.add(name + " is less accurate, and would take " + time + ".");
        JobOptions level =
            options.confirmed(
                new Setting(Options.METHOD, other.theory().keyword()),
                new Setting(Options.BASIS, "auto"),
                new Setting(Options.BASIS, other.basis()));
        // A functional's full name is too long for the button.
        String brief = other.theory().isHartreeFock() ? name : Wording.level(Level.STANDARD);
        answers.add(new Status.Answer("Use " + brief, command.apply(level)));
        break;
      }
    }
    sentences.addAll(EditorRemedies.texts(job.notices()));
    answers.add(new Status.Answer("Not now", new Command.Cancel(false)));
    return Optional.of(new Status.Question(String.join(" ", sentences), answers));
  }

  /** From the better to the cheaper. Only a functional is offered another functional. */
  private List<Cheaper> cheaperThan(Theory asked) {
    return Stream.of(
            Cheaper.of(Level.STANDARD),
            Cheaper.of(Level.QUICK),
            new Cheaper(Theory.HARTREE_FOCK, "STO-3G"))
        .filter(
            it -> offersCheaper && (it.theory().isHartreeFock() || asked.functional().isPresent()))
        .toList();
  }
}
