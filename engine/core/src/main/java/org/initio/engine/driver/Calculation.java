package org.initio.engine.driver;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.initio.engine.basis.ResolvedBasis;
import org.initio.engine.compute.Compute;
import org.initio.engine.context.Context;
import org.initio.engine.context.NotConvergedException;
import org.initio.engine.dispersion.DispersionCorrection;
import org.initio.engine.functions.MolecularBasis;
import org.initio.engine.integrals.Toolbox;
import org.initio.engine.methods.ElectronicMethod;
import org.initio.engine.methods.Methods;
import org.initio.engine.molecule.Molecule;
import org.initio.engine.molecule.Vector3;
import org.initio.engine.notice.Notice;
import org.initio.engine.notice.StateNotice;
import org.initio.engine.optimise.Optimised;
import org.initio.engine.optimise.Optimiser;
import org.initio.engine.properties.ChargeDistribution;
import org.initio.engine.properties.GaussianWavefunction;
import org.initio.engine.properties.OrbitalIrreps;
import org.initio.engine.properties.OrbitalSet;
import org.initio.engine.request.Request;
import org.initio.engine.request.StabilityCheck;
import org.initio.engine.request.Task;
import org.initio.engine.result.Correlation;
import org.initio.engine.result.Mode;
import org.initio.engine.result.Optimisation;
import org.initio.engine.result.Result;
import org.initio.engine.scf.Determinant;
import org.initio.engine.scf.ScfOptions;
import org.initio.engine.surface.SecondDerivatives;
import org.initio.engine.surface.SurfacePoint;
import org.initio.engine.symmetry.PointGroup;
import org.initio.engine.theory.Reference;
import org.initio.engine.theory.Theory;
import org.initio.engine.vibrations.DifferencedHessian;
import org.initio.engine.vibrations.HarmonicAnalysis;

/** One request on its way to a result. */
public final class Calculation {
  private static final int MOST_CHANGES_OF_STATE = 3;

  /** In hartree: more than two solutions of one state differ. */
  private static final double LOWER = 1e-7;

  private final Request request;
  private final Context context;
  private final ResolvedBasis basis;
  private final Toolbox tools;
  private final TrajectoryRecorder recorder;
  private ElectronicMethod method;
  private final List<Notice> warnings = new ArrayList<>();

  private Calculation(Request asked, Compute compute) {
    basis = asked.basis().resolve(asked.molecule());
    request = IntegralChoice.settled(asked, basis);
    recorder = new TrajectoryRecorder(request.molecule());
    context = recorder.listeningTo(compute.context());
    tools = Toolbox.on(compute);
    MolecularBasis functions = new MolecularBasis(request.molecule(), basis::of);
    Admission.of(request, functions, tools.expansions(), context).require();
    method = Methods.of(request, basis, tools);
    warnings.addAll(basis.notices());
  }

  public static Result run(Request request, Compute compute) {
    return new Calculation(request, compute).run();
  }

  private Result run() {
    if (request.task() == Task.OPTIMISE || request.task() == Task.OPTIMISE_AND_FREQUENCIES) {
      Optimised optimised = minimiseInStableState();
      warnings.addAll(optimised.warnings());
      return describe(
          optimised.point().molecule(),
          Optional.of(optimised.point()),
          Optional.of(optimised.summary()));
    }
    Molecule molecule = request.molecule();
    return describe(
        molecule,
        request.task() == Task.ENERGY ? Optional.empty() : Optional.of(method.gradient(molecule)),
        Optional.empty());
  }

  /** A state can turn unstable on the way. The optimisation then goes on in the one below it. */
  private Optimised minimiseInStableState() {
    // Irreps lose their meaning outside the group, and a chosen state could slide into another.
    boolean bound =
        request.occupation().isPresent() && PointGroup.detect(request.molecule()).order() > 1;
    Optimised optimised = minimiseAcrossJumps(bound ? request.withKeepSymmetry(true) : request);
    for (int change = 0; change < MOST_CHANGES_OF_STATE; change++) {
      Molecule end = optimised.point().molecule();
      Determinant reached = method.reference(end);
      if (!reached.stability().options().followsInstabilities()
          || !reached.stability().unstable()) {
        break;
      }
      reached.fockBuilder().close();
      Request onward =
          request
              .withMolecule(end)
              .withDrawnBonds(Optional.empty())
              .withStabilityCheck(StabilityCheck.FOLLOW);
      ElectronicMethod afresh = Methods.of(onward, basis, tools);
      Determinant lower = afresh.reference(end);
      if (lower.energy() > reached.energy() - LOWER) {
        lower.fockBuilder().close();
        break;
      }
      Runnable forgetSteps = recorder.bookmark();
      Optimised next;
      try {
        next = Optimiser.minimise(afresh, onward, context);
      } catch (NotConvergedException noMinimumBelow) {
        // The minimum that was reached stands, with the warning that its state is unstable.
        forgetSteps.run();
        break;
      }
      method = afresh;
      List<String> notes = new ArrayList<>(optimised.summary().notes());
      notes.add(
          "The electronic state turned unstable, so the optimisation went on in a lower one.");
      notes.addAll(next.summary().notes());
      int gradients =
          optimised.summary().gradientEvaluations() + next.summary().gradientEvaluations();
      optimised =
          new Optimised(
              next.point(),
              new Optimisation(gradients, notes),
              Stream.concat(optimised.warnings().stream(), next.warnings().stream())
                  .distinct()
                  .toList());
    }
    return optimised;
  }

  /**
   * A correlated energy jumps where its UHF solution ceases to be a minimum. An optimisation that
   * fails there starts once more, in the lowest solution.
   */
  private Optimised minimiseAcrossJumps(Request start) {
    Theory theory = method.theory();
    boolean canJump =
        theory.correlation().isPresent()
            && theory.parts().contains(Reference.UNRESTRICTED)
            && request.occupation().isEmpty();
    Request attempt = start;
    for (boolean first = true; ; first = false) {
      try {
        return Optimiser.minimise(method, attempt, context);
      } catch (NotConvergedException failure) {
        if (!canJump || !recorder.hasJump()) {
          throw failure;
        } else if (!first || !ScfOptions.of(theory, 0, request).followsInstabilities()) {
          throw new NotConvergedException(new StateNotice.ReferenceJumps(theory.name()));
        }
      }
      method.reference(recorder.last()).fockBuilder().close();
      attempt = start.withMolecule(recorder.last()).withStabilityCheck(StabilityCheck.FOLLOW);
      method = Methods.of(attempt, basis, tools);
    }
  }

  private Result describe(
      Molecule molecule, Optional<SurfacePoint> point, Optional<Optimisation> optimisation) {
    PointGroup group = PointGroup.detect(molecule);
    // The density comes first, since a correlated method finds the energy on the way to it.
    ChargeDistribution charges = method.charges(molecule);
    double energy = method.energy(molecule);
    Optional<Correlation> correlation = method.correlation(molecule);
    warnings.addAll(method.warnings(molecule));
    Determinant reference = method.reference(molecule);
    OrbitalIrreps irreps = new OrbitalIrreps(reference, group);
    List<OrbitalSet> sets = GaussianWavefunction.setsOf(reference, irreps);
    boolean unrestricted = reference.reference() == Reference.UNRESTRICTED;
    warnings.addAll(Warnings.ofWavefunction(reference));
    warnings.addAll(StateWarnings.ofStability(reference));
    warnings.addAll(StateWarnings.ofAnion(reference, charges.mullikenCharges()));
    Optional<DispersionCorrection> dispersion = DispersionCorrection.of(method.theory(), molecule);
    dispersion.ifPresent(correction -> warnings.addAll(correction.warnings()));
    boolean frequencies =
        request.task() == Task.FREQUENCIES || request.task() == Task.OPTIMISE_AND_FREQUENCIES;
    Optional<List<Mode>> modes =
        point.filter(any -> frequencies).map(centre -> vibrations(centre, group));
    if (request.spinAssumed() && request.occupation().isEmpty()) {
      AssumedSpin.warning(reference).ifPresent(warnings::add);
    }
    return new Findings(
        molecule,
        Optional.of(method.theory()),
        method.theory().name(),
        basis,
        reference.hamiltonian().basis().size(),
        group,
        energy,
        reference.energy(),
        dispersion.stream().mapToDouble(DispersionCorrection::energy).findAny(),
        correlation,
        method.densityName(),
        charges.dipole(),
        unrestricted ? OptionalDouble.of(reference.spinSquared()) : OptionalDouble.empty(),
        irreps.occupation(),
        reference.stability().verdict(),
        charges.mullikenCharges(),
        sets.get(0).levels(),
        unrestricted ? sets.get(1).levels() : List.of(),
        Optional.of(
            new GaussianWavefunction(
                molecule, basis, sets, correlation.map(any -> charges.density()))),
        point.map(
            at ->
                IntStream.range(0, molecule.size())
                    .mapToObj(atom -> Vector3.ofAtom(at.gradient(), atom))
                    .toList()),
        optimisation,
        optimisation.isPresent() ? request.constraints() : List.of(),
        recorder.endingAt(molecule),
        modes,
        List.copyOf(warnings));
  }

  private List<Mode> vibrations(SurfacePoint centre, PointGroup group) {
    Molecule molecule = centre.molecule();
    if (molecule.size() == 1) {
      return List.of();
    }
    SecondDerivatives derivatives =
        method
            .secondDerivatives(molecule)
            .orElseGet(() -> DifferencedHessian.of(method, molecule, group, context));
    List<Mode> modes = List.copyOf(HarmonicAnalysis.modes(molecule, group, derivatives));
    warnings.addAll(Warnings.ofVibrations(modes, centre.gradient()));
    return modes;
  }
}
