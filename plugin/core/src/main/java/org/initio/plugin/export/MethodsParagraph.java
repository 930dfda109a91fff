package org.initio.plugin.export;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.initio.engine.basis.ElementBasis;
import org.initio.engine.basis.ResolvedBasis;
import org.initio.engine.molecule.Atom;
import org.initio.engine.molecule.Element;
import org.initio.engine.request.Constraint;
import org.initio.engine.result.Correlation;
import org.initio.engine.result.Mode;
import org.initio.engine.result.Result;
import org.initio.engine.result.Thermochemistry;
import org.initio.plugin.job.JobResult;
import org.initio.plugin.job.Version;
import org.initio.plugin.structure.Formula;
import org.initio.plugin.write.CoreTexts;

/** What a paper would say of how a result was obtained, with its references. */
public final class MethodsParagraph {
  private final Result result;
  private final List<Element> elements;
  private final StringJoiner sentences = new StringJoiner(" ");

  private MethodsParagraph(Result result) {
    this.result = result;
    elements = result.molecule().atoms().stream().map(Atom::element).distinct().sorted().toList();
  }

  public static String of(JobResult job) {
    Result result = job.result();
    MethodsParagraph methods = new MethodsParagraph(result);
    methods.level();
    methods.basis();
    methods.geometry();
    result.modes().filter(modes -> !modes.isEmpty()).ifPresent(methods::frequencies);
    job.thermochemistry().ifPresent(methods::thermochemistry);
    String paragraph = methods.sentences.toString();
    Text text = new Text().line(paragraph).line("").line("References");
    Citations.referencesIn(paragraph).forEach(text::line);
    if (!job.warnings().isEmpty()) {
      text.line("").line("Warnings to settle before publishing");
      job.warnings().forEach(text::line);
    }
    return text.line("").toString();
  }

  private void level() {
    int multiplicity = result.molecule().multiplicity();
    String scf =
        !result.betaOrbitals().isEmpty()
            ? "unrestricted Hartree-Fock theory (Pople and Nesbet 1954)"
            : multiplicity == 1
                ? "restricted Hartree-Fock theory (Roothaan 1951)"
                : "restricted open-shell Hartree-Fock theory (Roothaan 1960)";
    String correlated =
        result.correlation().isEmpty()
            ? ""
            : result.method().contains("MP2")
                ? "second-order perturbation theory (Moeller and Plesset 1934) on "
                : "configuration interaction with single and double excitations on ";
    sentences.add(
        Formula.of(result.molecule())
            + " (charge "
            + result.molecule().charge()
            + ", multiplicity "
            + multiplicity
            + ") was calculated in the gas phase with Initio "
            + Version.current()
            + " at the "
            + result.method()
            + "/"
            + result.basisName()
            + " level: "
            + correlated
            + scf
            + ".");
    if (result.method().endsWith("+Q")) {
      sentences.add(
          "The renormalised Davidson correction was added (Langhoff and Davidson 1974; Siegbahn 1978).");
    }
    result.correlation().map(Correlation::frozenOrbitals).ifPresent(this::frozenCore);
    result
        .spinSquared()
        .ifPresent(
            value ->
                sentences.add(
                    "The Hartree-Fock expectation value of S^2 is " + Text.fixed(value, 3) + "."));
  }

  private void frozenCore(int orbitals) {
    sentences.add(
        orbitals == 0
            ? "No orbital was frozen."
            : orbitals == 1
                ? "One core orbital was left uncorrelated."
                : orbitals + " core orbitals were left uncorrelated.");
  }

  private void basis() {
    ResolvedBasis basis = result.basis();
    List<String> papers = new ArrayList<>();
    elements.forEach(it -> papers.addAll(Citations.forElement(basis.citation(it), it)));
    List<String> kinds =
        elements.stream()
            .map(basis::of)
            .filter(set -> Molden.highestMomentum(set) > 1)
            .map(ElementBasis::spherical)
            .map(spherical -> spherical ? "spherical" : "Cartesian")
            .distinct()
            .toList();
    sentences.add(
        "The basis"
            + (papers.isEmpty()
                ? ""
                : " (" + String.join("; ", papers.stream().distinct().toList()) + ")")
            + " has "
            + result.basisFunctions()
            + " functions"
            + (kinds.isEmpty() ? "." : ", with " + String.join(" and ", kinds) + " d shells."));
    List<String> own =
        elements.stream().filter(it -> basis.citation(it).isBlank()).map(Element::symbol).toList();
    if (!own.isEmpty()) {
      sentences.add("The functions of " + String.join(", ", own) + " are from [add the source].");
    }
    CoreTexts.potentials(basis)
        .ifPresent(cores -> sentences.add("Core potentials replaced the cores of " + cores + "."));
    CoreTexts.polarisations(basis)
        .ifPresent(
            cores ->
                sentences.add(
                    "Core polarisation (Kaupp et al. 1991) was included, in atomic units, for "
                        + cores
                        + "."));
  }

  private void geometry() {
    if (result.optimisation().isEmpty() || result.molecule().size() == 1) {
      sentences.add("The geometry was not optimised in this calculation.");
      return;
    }
    List<String> held = result.constraints().stream().map(this::coordinate).toList();
    sentences.add(
        "The geometry was optimised"
            + (held.isEmpty() ? "" : ", with " + String.join(", ", held) + " held fixed,")
            + " and has "
            + result.pointGroup()
            + " symmetry.");
  }

  private String coordinate(Constraint constraint) {
    StringJoiner atoms = new StringJoiner("-");
    constraint.atoms().forEach(i -> atoms.add(result.molecule().element(i).symbol() + (i + 1)));
    return List.of("atom ", "the distance ", "the angle ", "the dihedral ")
            .get(constraint.atoms().size() - 1)
        + atoms;
  }

  private void frequencies(List<Mode> modes) {
    long imaginary = modes.stream().filter(mode -> mode.wavenumber() < 0).count();
    sentences.add(
        "Harmonic frequencies were calculated at the same level and not scaled; "
            + (imaginary == 0 ? "none is" : imaginary == 1 ? "one is" : imaginary + " are")
            + " imaginary.");
  }

  private void thermochemistry(Thermochemistry gas) {
    sentences.add(
        "Thermodynamic functions are those of an ideal gas of rigid rotors and harmonic oscillators at "
            + Text.fixed(gas.temperature(), 2)
            + " K and "
            + Text.fixed(gas.pressure() / 1000, 3)
            + " kPa.");
  }
}
