package org.initio.plugin.export;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.initio.engine.Engine;
import org.initio.engine.basis.BasisFormat;
import org.initio.engine.basis.BasisSet;
import org.initio.engine.basis.Contraction;
import org.initio.engine.basis.ElementBasis;
import org.initio.engine.basis.ResolvedBasis;
import org.initio.engine.basis.ShellDefinition;
import org.initio.engine.context.BadInputException;
import org.initio.engine.context.Context;
import org.initio.engine.molecule.Atom;
import org.initio.engine.molecule.Element;
import org.initio.engine.molecule.Molecule;
import org.initio.engine.molecule.Units;
import org.initio.engine.request.Request;
import org.initio.engine.request.Task;
import org.initio.engine.result.Correlation;
import org.initio.engine.result.Estimate;
import org.initio.engine.result.Result;
import org.initio.engine.theory.CorrelationMethod;
import org.initio.engine.theory.D3Parameters;
import org.initio.engine.theory.Reference;
import org.initio.engine.theory.Theory;
import org.initio.engine.theory.TheoryPart;
import org.initio.plugin.notice.Refusals;
import org.initio.plugin.structure.Formula;

/**
 * A calculation for another program to run. One that it could not run exactly is refused.
 *
 * @param theory with its reference stated
 * @param remarks for comment lines
 */
record ForeignJob(
    Task task,
    Molecule molecule,
    ResolvedBasis basis,
    Theory theory,
    int frozenOrbitals,
    List<String> remarks) {
  ForeignJob {
    if (!basis.polarisations().isEmpty()) {
      throw Refusals.of(
          "core-polarisation-not-expressible",
          "No other program takes Initio's core polarisation. Export the job without it.");
    }
  }

  /** At the result's geometry. */
  static ForeignJob of(Result result, Task task) {
    List<String> remarks = new ArrayList<>();
    remarks.add(
        "Initio's %s energy is %s hartree."
            .formatted(result.method(), Text.fixed(result.energy(), 8)));
    if (result.occupation().isPresent()) {
      String state = result.occupation().get().toString().replace('/', '+');
      remarks.add("Its state is " + Text.harmless(state) + " (alpha+beta).");
    }
    int frozen = result.correlation().map(Correlation::frozenOrbitals).orElse(0);
    return new ForeignJob(
        task, result.molecule(), result.basis(), result.theory(), frozen, remarks);
  }

  /** A job that need not have been run, or be small enough to. */
  static ForeignJob of(Request request, Engine engine) {
    if (request.occupation().isPresent() || !request.constraints().isEmpty()) {
      throw Refusals.of(
          "constraints-not-expressible",
          "A chosen occupation and frozen coordinates cannot be exported. Export the job "
              + "without them, and add them to the file in the other program's terms.");
    }
    Estimate size = engine.estimate(request, Context.defaults().withMemory(Long.MAX_VALUE));
    // A job beyond Initio's own limits is a good reason to export, so only bad input is refused.
    if (size.refusal().isPresent() && size.basisFunctions() == 0) {
      throw new BadInputException(size.refusalNotice().orElseThrow());
    }
    Molecule molecule = request.molecule();
    ResolvedBasis basis = request.basis().resolve(molecule);
    return new ForeignJob(
        request.task(),
        molecule,
        basis,
        Engine.theoryUsed(request.theory(), molecule, basis),
        size.frozenOrbitals(),
        List.of());
  }

  boolean has(TheoryPart part) {
    return theory.parts().contains(part);
  }

  boolean correlated() {
    return theory.correlation().isPresent();
  }

  /** The electrons that are neither frozen nor replaced by a core potential. */
  int activeElectrons() {
    int replaced =
        molecule.atoms().stream().mapToInt(it -> basis.of(it.element()).coreElectrons()).sum();
    return molecule.electrons() - replaced - 2 * frozenOrbitals;
  }

  /** The orbitals that hold no beta electron: for a closed shell, the virtual ones. */
  int unfilledOrbitals() {
    int functions =
        molecule.atoms().stream().mapToInt(it -> basis.of(it.element()).functionCount()).sum();
    return functions - frozenOrbitals - (activeElectrons() - molecule.multiplicity() + 1) / 2;
  }

  /** RHF, UHF or ROHF; with a functional, RKS or UKS. */
  String referenceKeyword() {
    return theory.reference().orElseThrow().prefix() + (functional().isPresent() ? "KS" : "HF");
  }

  Optional<FunctionalNames> functional() {
    return theory.functional().map(FunctionalNames::of);
  }

  /** For a program that does not know those of the method. */
  Optional<D3Parameters> dispersionParameters() {
    return theory.dispersion().flatMap(it -> D3Parameters.of(it, theory.functional()));
  }

  /** The other programs add no Davidson correction; the heading says so. */
  String correlationKeyword() {
    return switch (theory.correlation().orElseThrow()) {
      case MP2 -> "MP2";
      case CISD, CISD_Q -> "CISD";
    };
  }

  /** Programs differ in which determinants count as double excitations of an open shell. */
  void refuseOpenShellCisd(String program) {
    if (correlated() && has(Reference.RESTRICTED_OPEN)) {
      throw Refusals.of(
          "open-shell-cisd-not-expressible",
          "%s has no CISD on an ROHF reference that matches Initio's. Export for NWChem.",
          program);
    }
  }

  boolean optimises() {
    return task == Task.OPTIMISE || task == Task.OPTIMISE_AND_FREQUENCIES;
  }

  boolean vibrates() {
    return task == Task.FREQUENCIES || task == Task.OPTIMISE_AND_FREQUENCIES;
  }

  /** True if there are no d functions to tell by. */
  boolean spherical() {
    List<Boolean> conventions = Molden.conventions(molecule, basis);
    if (conventions.size() > 1) {
      throw Refusals.of(
          "mixed-functions-not-expressible",
          "Other programs cannot mix Cartesian and spherical functions. Choose one kind "
              + "for the whole molecule (--cartesian or --spherical; in the editor, \"d and f\" on the Settings page).");
    }
    return !conventions.contains(false);
  }

  Text heading(String mark) {
    Text text = new Text().line(mark + " Written by Initio, basis " + Text.harmless(basis.name()));
    remarks.forEach(remark -> text.line(mark + " " + remark));
    if (theory.isFitted()) {
      text.line(
          mark + " Initio uses density fitting for this job; this input has exact integrals.");
      text.line(
          mark + " Expect total energies to differ by up to about 1e-4 hartree for each atom,");
      text.line(mark + " most of which cancels in a reaction energy.");
    }
    if (has(CorrelationMethod.CISD_Q)) {
      text.line(mark + " This is plain CISD. Add the renormalised Davidson correction for CISD+Q.");
    }
    return text;
  }

  static String coordinates(Atom atom) {
    return Text.columns(atom.position().times(Units.ANGSTROM_PER_BOHR));
  }

  /** The shells and any potentials, without comments. */
  String basisText(BasisFormat format) {
    Map<Element, ElementBasis> sets = new EnumMap<>(Element.class);
    for (Element element : Formula.elements(molecule)) {
      ElementBasis set = basis.of(element).withSpherical(spherical());
      // NWChem's potential integrals take no sp shells.
      sets.put(element, basis.potentials().isEmpty() ? set : segmented(set));
    }
    return format
        .write(new BasisSet("", "", sets))
        .lines()
        .filter(line -> !line.startsWith("#") && !line.startsWith("!"))
        .collect(Collectors.joining("\n", "", "\n"));
  }

  private static ElementBasis segmented(ElementBasis set) {
    return set.withShells(
        SegmentedShell.of(set).stream()
            .map(
                shell ->
                    new ShellDefinition(
                        shell.exponents(),
                        List.of(new Contraction(shell.momentum(), shell.coefficients()))))
            .toList());
  }
}
