package org.initio.editor.model;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.initio.editor.host.Drawing;
import org.initio.engine.Engine;
import org.initio.engine.context.BadInputException;
import org.initio.engine.molecule.Molecule;
import org.initio.engine.molecule.Units;
import org.initio.engine.molecule.Vector3;
import org.initio.engine.result.Mode;
import org.initio.engine.result.Result;
import org.initio.engine.result.Wavefunction;
import org.initio.engine.theory.Integrals;
import org.initio.engine.theory.Level;
import org.initio.engine.theory.Theory;
import org.initio.plugin.export.PerceivedBonds;
import org.initio.plugin.job.JobResult;
import org.initio.plugin.job.JobSettings;
import org.initio.plugin.job.Options;
import org.initio.plugin.job.Story;
import org.initio.plugin.structure.Formula;

/**
 * A finished job, with the drawing that its numbers belong to.
 *
 * @param start where the atoms were before an optimisation at this level brought them here
 * @param steps that optimisation; both are empty if there was none, or a file does not keep it
 * @param refinedFrom the result at a lower level that this job repeated, if it did
 */
public record Outcome(
    Drawing drawing,
    JobSettings settings,
    JobResult job,
    List<Vector3> start,
    List<Step> steps,
    Optional<Outcome> refinedFrom) {

  /** The atoms are those of the drawing that the job started from. */
  public static Outcome of(Drawing from, JobSettings settings, JobResult job) {
    Result result = job.result();
    if (result.optimisation().isEmpty()) {
      return new Outcome(from, settings, job, List.of(), List.of(), Optional.empty());
    }
    Drawing end = Structures.moved(from, result.molecule());
    return new Outcome(
        end, settings, job, from.positions(), Step.of(result.trajectory()), Optional.empty());
  }

  /** A result from a file, with the settings that would repeat it as far as it tells them. */
  public static Outcome saved(JobResult job) {
    Result result = job.result();
    Theory theory = result.theory();
    // The keyword of a correlated method leaves the reference to the multiplicity.
    Theory chosen = Theory.parse(theory.keyword()).orElse(theory);
    boolean allElectron = result.correlation().filter(it -> it.frozenOrbitals() == 0).isPresent();
    JobSettings settings =
        JobSettings.defaults()
            .withTheory(chosen.withGrid(theory.grid()))
            .with(Options.INTEGRALS, integralsAskedFor(result))
            .with(Options.BASIS, List.of(result.basisName()))
            .with(Options.FROZEN_ORBITALS, allElectron ? OptionalInt.of(0) : OptionalInt.empty())
            .with(Options.CHARGE, OptionalInt.of(result.molecule().charge()))
            .with(Options.MULTIPLICITY, OptionalInt.of(result.molecule().multiplicity()));
    Drawing drawing =
        Structures.drawing(
            result.molecule(), job.drawn().orElseGet(() -> PerceivedBonds.of(result.molecule())));
    Outcome bare = of(drawing, settings, job);
    List<Step> steps = Step.of(job.trajectory());
    return bare.isOptimised() && !steps.isEmpty()
        ? new Outcome(drawing, settings, job, steps.get(0).positions(), steps, Optional.empty())
        : bare;
  }

  /** A result from the notebook, which keeps its settings too. */
  public static Outcome saved(JobResult job, JobSettings settings) {
    Outcome read = saved(job);
    return new Outcome(read.drawing, settings, job, read.start, read.steps, Optional.empty());
  }

  /** Automatic if that gives the same, so that another level gets its own choice. */
  private static Integrals integralsAskedFor(Result result) {
    Theory automatic = result.theory().withIntegrals(Integrals.AUTO);
    boolean same =
        Engine.theoryUsed(automatic, result.molecule(), result.basis()).equals(result.theory());
    return same ? Integrals.AUTO : result.theory().integrals();
  }

  /** Continues the story of the result before, as Frequencies does after Optimise. */
  public Outcome after(Outcome earlier) {
    Outcome chained =
        new Outcome(drawing, settings, job.after(earlier.job), start, steps, refinedFrom);
    return chained.isOptimised() && !hasStart()
        ? new Outcome(drawing, settings, chained.job, earlier.start, earlier.steps, refinedFrom)
        : chained;
  }

  /** Whether this job optimised the geometry, or an earlier one at this level did so freely. */
  public boolean isOptimised() {
    return result().optimisation().isPresent()
        || (job.isOptimised()
            && job.story().last(Story.Optimised.class).orElseThrow().frozen().isEmpty());
  }

  public boolean hasStart() {
    return !start.isEmpty();
  }

  public List<String> warnings() {
    return EditorRemedies.texts(job.notices());
  }

  /** Those of the {@link #warnings} that have one of these codes. */
  public List<String> warningsCoded(String... codes) {
    return EditorRemedies.texts(
        job.notices().stream().filter(it -> List.of(codes).contains(it.code())).toList());
  }

  public Outcome on(Drawing another) {
    return new Outcome(another, settings, job, start, steps, refinedFrom);
  }

  public Outcome refining(Outcome coarse) {
    return new Outcome(drawing, settings, job, start, steps, Optional.of(coarse));
  }

  public Result result() {
    return job.result();
  }

  public String formula() {
    Molecule molecule = result().molecule();
    return Formula.customary(molecule)
        + (molecule.charge() == 0 ? "" : "(" + Wording.signed(molecule.charge()) + ")");
  }

  /** Such as "RHF/3-21G(*)". */
  public String level() {
    return Story.Level.of(result()).label();
  }

  /** Empty for a method or basis that no named level has. */
  public Optional<Level> namedLevel() {
    return Level.of(result().theory(), result().basisName());
  }

  /**
   * Where Refine goes. Outside the named levels, Hartree-Fock counts as the first, and any other
   * method as the second.
   */
  public Optional<Level> nextLevel() {
    return namedLevel()
        .orElse(result().theory().isHartreeFock() ? Level.QUICK : Level.STANDARD)
        .next();
  }

  public Vector3 dipoleInDebye() {
    return result().dipole().times(Units.DEBYE_PER_ATOMIC_UNIT);
  }

  /** Empty unless frequencies were computed. */
  public List<Mode> modes() {
    return result().modes().orElse(List.of());
  }

  /** How many of the modes are imaginary. They come first. */
  public int imaginaryModes() {
    return (int) modes().stream().filter(mode -> mode.wavenumber() < 0).count();
  }

  public Wavefunction wavefunction() {
    String none = "This result was saved without its orbitals. Press Energy to compute them.";
    return result().wavefunction().orElseThrow(() -> new BadInputException(none));
  }
}
