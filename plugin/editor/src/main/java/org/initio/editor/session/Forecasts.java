package org.initio.editor.session;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.initio.editor.host.Drawing;
import org.initio.engine.Engine;
import org.initio.engine.basis.BasisChoice;
import org.initio.engine.basis.BasisLibrary;
import org.initio.engine.context.BadInputException;
import org.initio.engine.context.Context;
import org.initio.engine.request.Method;
import org.initio.engine.result.Estimate;
import org.initio.plugin.job.PreparedJob;
import org.initio.plugin.write.Columns;

/** Says what a job will cost before it starts, and looks for a cheaper level. */
final class Forecasts {
  /** Far more than a desktop can treat in a day; the smallest proteins have more. */
  private static final int MOST_ATOMS = 300;

  private static final double BYTES_PER_MEGABYTE = 1 << 20;

  /** From the better to the cheaper. */
  private static final List<String> CHEAPER_BASES = List.of(BasisLibrary.DEFAULT_NAME, "STO-3G");

  private Forecasts() {}

  static void requireSmall(Drawing drawing) {
    if (drawing.atoms().size() > MOST_ATOMS) {
      throw new BadInputException(
          "This structure has "
              + drawing.atoms().size()
              + " atoms, and the editor calculates up to "
              + MOST_ATOMS
              + ". Cut out the part that matters, such as a ligand or an active site, and cap it with hydrogens.");
    }
  }

  static double megabytes(Estimate estimate) {
    return Math.ceil(estimate.leastMemoryBytes() / BYTES_PER_MEGABYTE);
  }

  static String sentence(Estimate estimate, int repeats) {
    return "This job has "
        + estimate.basisFunctions()
        + " basis functions. It will take roughly "
        + Wording.duration(repeats * estimate.seconds())
        + " and at least "
        + Columns.fixed(megabytes(estimate), 0)
        + " MB.";
  }

  /**
   * Empty if the job may simply start.
   *
   * @param repeats how many times the job is done, as in a scan
   * @param patience the seconds that are not worth asking about
   * @param call the words that start the job without asking
   */
  static Optional<Status.Question> question(
      Engine engine,
      PreparedJob job,
      int repeats,
      double patience,
      List<String> call,
      Context context) {
    Estimate estimate = engine.estimate(job.request(), context);
    if (estimate.refusal().isPresent() || repeats * estimate.seconds() <= patience) {
      return Optional.empty();
    }
    StringBuilder message = new StringBuilder(sentence(estimate, repeats));
    List<Status.Answer> answers = new ArrayList<>(List.of(new Status.Answer("Run anyway", call)));
    for (String basis : CHEAPER_BASES) {
      Estimate cheaper =
          engine.estimate(
              job.request().withMethod(Method.HF).withBasis(BasisChoice.named(basis)), context);
      if (cheaper.refusal().isEmpty() && cheaper.seconds() < estimate.seconds() / 2) {
        message.append(
            " HF/"
                + basis
                + " is less accurate, and would take "
                + Wording.duration(repeats * cheaper.seconds())
                + ".");
        answers.add(
            new Status.Answer(
                "Use HF/" + basis,
                Stream.concat(call.stream(), Stream.of("method=hf", "basis=auto", "basis=" + basis))
                    .toList()));
        break;
      }
    }
    job.warnings().forEach(warning -> message.append(' ').append(warning));
    answers.add(new Status.Answer("Not now", List.of("cancel")));
    return Optional.of(new Status.Question(message.toString(), answers));
  }
}
