package org.initio.plugin.reaction;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.initio.engine.Engine;
import org.initio.engine.basis.BasisChoice;
import org.initio.engine.context.BadInputException;
import org.initio.engine.context.Context;
import org.initio.engine.context.NotConvergedException;
import org.initio.engine.context.Progress;
import org.initio.engine.molecule.Atom;
import org.initio.engine.molecule.Element;
import org.initio.engine.molecule.Molecule;
import org.initio.engine.molecule.Vector3;
import org.initio.engine.request.Request;
import org.initio.engine.request.Task;
import org.initio.engine.theory.Integrals;
import org.initio.plugin.job.BasisTexts;
import org.initio.plugin.job.JobResult;
import org.initio.plugin.job.JobSettings;
import org.initio.plugin.job.Jobs;
import org.initio.plugin.job.Option;
import org.initio.plugin.job.Options;
import org.initio.plugin.job.PreparedJob;
import org.initio.plugin.notice.Refusals;
import org.initio.plugin.structure.Atoms;
import org.initio.plugin.structure.Structure;
import org.openscience.cdk.interfaces.IAtom;

/** Optimises every molecule of a balanced reaction at one level of theory. */
public final class ReactionJob {
  /** The event before each molecule, counted from 1. */
  public record NextMolecule(String name, int number, int total) implements Progress {}

  private ReactionJob() {}

  /**
   * Runs on the calling thread.
   *
   * @param frequencies true for zero-point and thermal corrections
   * @throws org.initio.engine.context.CalculationException if the reaction does not balance or a
   *     molecule has no result
   */
  public static ReactionResult run(
      Jobs jobs, Reaction reaction, JobSettings settings, boolean frequencies, Context context) {
    Task task = frequencies ? Task.OPTIMISE_AND_FREQUENCIES : Task.OPTIMISE;
    JobSettings shared = withOneBasis(requireShareable(settings), reaction);
    Map<Structure, PreparedJob> prepared = new LinkedHashMap<>();
    List<Molecule> molecules = new ArrayList<>();
    for (Reaction.Part part : reaction.parts()) {
      molecules.add(
          prepared
              .computeIfAbsent(part.structure(), each -> Jobs.prepare(task, each, shared, context))
              .request()
              .molecule());
    }
    Balance.require(reaction.equation(), molecules);
    // This also refuses an element that the basis lacks, before any time is spent.
    if (prepared.values().stream().map(ReactionJob::isFitted).distinct().count() > 1) {
      JobSettings exact = shared.with(Options.INTEGRALS, Integrals.EXACT);
      prepared.replaceAll((structure, job) -> Jobs.prepare(task, structure, exact, context));
    }
    Map<Structure, JobResult> results = new HashMap<>();
    prepared.forEach(
        (structure, job) -> {
          context.report(new NextMolecule(job.name(), results.size() + 1, prepared.size()));
          results.put(structure, named(jobs, job, context));
        });
    return new ReactionResult(
        reaction.parts().stream()
            .map(
                part ->
                    new ReactionResult.Part(
                        part.count(), Objects.requireNonNull(results.get(part.structure()))))
            .toList());
  }

  /** The automatic choice can differ between molecules, and must not within a reaction. */
  private static boolean isFitted(PreparedJob job) {
    Request request = job.request();
    Molecule molecule = request.molecule();
    return Engine.theoryUsed(request.theory(), molecule, request.basis().resolve(molecule))
        .isFitted();
  }

  private static JobSettings requireShareable(JobSettings settings) {
    if (Options.OF_A_JOB.stream()
        .anyMatch(
            option -> option.scope() == Option.Scope.MOLECULE && !settings.isDefault(option))) {
      throw Refusals.of(
          "setting-not-shareable",
          "A charge, multiplicity, state or frozen coordinate cannot hold for every species of a"
              + " reaction. Give charge and spin in each SMILES or file.");
    }
    return settings;
  }

  /** The default basis depends on the heaviest element, and must not differ between molecules. */
  private static JobSettings withOneBasis(JobSettings settings, Reaction reaction) {
    Element heaviest = Element.H;
    for (Reaction.Part part : reaction.parts()) {
      for (IAtom atom : part.structure().container().atoms()) {
        heaviest = Collections.max(List.of(heaviest, Atoms.element(atom)));
      }
    }
    if (heaviest.period() < 6 || BasisTexts.resolve(settings).general().isPresent()) {
      return settings;
    }
    Molecule lone = Molecule.withLowestSpin(List.of(Atom.of(heaviest, Vector3.ZERO)), 0);
    return settings.with("basis", BasisChoice.automatic().resolve(lone).name());
  }

  private static JobResult named(Jobs jobs, PreparedJob job, Context context) {
    try {
      return jobs.run(job, context);
    } catch (BadInputException e) {
      throw new BadInputException(e.notice().between(job.name() + ": ", ""));
    } catch (NotConvergedException e) {
      throw new NotConvergedException(e.notice().between(job.name() + ": ", ""));
    }
  }
}
