package org.initio.plugin.export;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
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
import org.initio.engine.request.Method;
import org.initio.engine.request.Request;
import org.initio.engine.request.Task;
import org.initio.engine.result.Correlation;
import org.initio.engine.result.Estimate;
import org.initio.engine.result.Result;

/**
 * A calculation for another program to run. What that could not run exactly is refused.
 *
 * @param reference RHF, UHF or ROHF
 * @param method MP2 or CISD, or else the reference
 * @param remarks for comment lines
 */
record ForeignJob(
    Task task,
    Molecule molecule,
    ResolvedBasis basis,
    Method reference,
    Method method,
    int frozenOrbitals,
    List<String> remarks) {
  private static final String WITHOUT_DAVIDSON =
      "This is plain CISD. Add the renormalised Davidson correction for CISD+Q.";

  ForeignJob {
    if (!basis.polarisations().isEmpty()) {
      throw new BadInputException(
          "No other program takes Initio's core polarisation. Export the job without it.");
    }
  }

  /** At the result's geometry. */
  static ForeignJob of(Result result, Task task) {
    String name = result.method();
    Method reference =
        !result.betaOrbitals().isEmpty()
            ? Method.UHF
            : result.molecule().multiplicity() == 1 ? Method.RHF : Method.ROHF;
    List<String> remarks = new ArrayList<>();
    remarks.add("Initio's " + name + " energy is " + Text.fixed(result.energy(), 8) + " hartree.");
    result
        .occupation()
        .ifPresent(
            state ->
                remarks.add(
                    "Its state is "
                        + Text.harmless(state.toString().replace('/', '+'))
                        + " (alpha+beta)."));
    if (name.endsWith("+Q")) {
      remarks.add(WITHOUT_DAVIDSON);
    }
    return new ForeignJob(
        task,
        result.molecule(),
        result.basis(),
        reference,
        name.contains("MP2") ? Method.MP2 : name.contains("CISD") ? Method.CISD : reference,
        result.correlation().map(Correlation::frozenOrbitals).orElse(0),
        remarks);
  }

  /** A job that need not have been run, or be small enough to. */
  static ForeignJob of(Request request, Engine engine) {
    if (request.occupation().isPresent() || !request.constraints().isEmpty()) {
      throw new BadInputException(
          "A chosen occupation and frozen coordinates cannot be exported. Export the job without"
              + " them, and add them to the file in the other program's terms.");
    }
    Estimate size = engine.estimate(request, Context.defaults().withMemory(Long.MAX_VALUE));
    // A job beyond Initio's own limits is a good reason to export, so only bad input is refused.
    if (size.refusal().isPresent() && size.basisFunctions() == 0) {
      throw new BadInputException(size.refusal().get());
    }
    boolean singlet = request.molecule().multiplicity() == 1;
    Method reference =
        switch (request.method()) {
          case UHF -> Method.UHF;
          case HF, RHF, MP2 -> singlet ? Method.RHF : Method.UHF;
          case ROHF, CISD, CISD_Q -> singlet ? Method.RHF : Method.ROHF;
        };
    return new ForeignJob(
        request.task(),
        request.molecule(),
        request.basis().resolve(request.molecule()),
        reference,
        switch (request.method()) {
          case HF, RHF, UHF, ROHF -> reference;
          case MP2 -> Method.MP2;
          case CISD, CISD_Q -> Method.CISD;
        },
        size.frozenOrbitals(),
        request.method() == Method.CISD_Q ? List.of(WITHOUT_DAVIDSON) : List.of());
  }

  boolean correlated() {
    return method != reference;
  }

  /** Programs differ in which determinants count as double excitations of an open shell. */
  void refuseOpenShellCisd(String program) {
    if (correlated() && reference == Method.ROHF) {
      throw new BadInputException(
          program + " has no CISD on an ROHF reference that matches Initio's. Export for NWChem.");
    }
  }

  boolean optimises() {
    return task == Task.OPTIMISE || task == Task.OPTIMISE_AND_FREQUENCIES;
  }

  boolean vibrates() {
    return task == Task.FREQUENCIES || task == Task.OPTIMISE_AND_FREQUENCIES;
  }

  List<Element> elements() {
    return molecule.atoms().stream().map(Atom::element).distinct().sorted().toList();
  }

  /** True if there are no d functions to tell by. */
  boolean spherical() {
    Set<Boolean> conventions =
        elements().stream()
            .map(basis::of)
            .filter(shells -> Molden.highestMomentum(shells) > 1)
            .map(ElementBasis::spherical)
            .collect(Collectors.toSet());
    if (conventions.size() > 1) {
      throw new BadInputException(
          "Other programs cannot mix Cartesian and spherical functions. Choose one kind for the"
              + " whole molecule (--cartesian or --spherical).");
    }
    return !conventions.contains(false);
  }

  Text heading(String mark) {
    Text text = new Text().line(mark + " Written by Initio, basis " + Text.harmless(basis.name()));
    remarks.forEach(remark -> text.line(mark + " " + remark));
    return text;
  }

  static String coordinates(Atom atom) {
    return Text.columns(atom.position().times(Units.ANGSTROM_PER_BOHR));
  }

  /** The shells and any potentials, without comments. */
  String basisText(BasisFormat format) {
    Map<Element, ElementBasis> sets = new EnumMap<>(Element.class);
    for (Element element : elements()) {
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
        PlainShell.of(set).stream()
            .map(
                shell ->
                    new ShellDefinition(
                        shell.exponents(),
                        List.of(new Contraction(shell.momentum(), shell.coefficients()))))
            .toList());
  }
}
