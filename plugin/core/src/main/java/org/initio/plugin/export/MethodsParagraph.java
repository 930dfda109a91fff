package org.initio.plugin.export;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.initio.engine.basis.FittingSet;
import org.initio.engine.basis.ResolvedBasis;
import org.initio.engine.molecule.Element;
import org.initio.engine.molecule.Molecule;
import org.initio.engine.result.Correlation;
import org.initio.engine.result.Mode;
import org.initio.engine.result.Result;
import org.initio.engine.result.Thermochemistry;
import org.initio.engine.theory.CorrelationMethod;
import org.initio.engine.theory.Dispersion;
import org.initio.engine.theory.Functional;
import org.initio.engine.theory.Grid;
import org.initio.engine.theory.Integrals;
import org.initio.engine.theory.Reference;
import org.initio.plugin.job.JobResult;
import org.initio.plugin.job.Story;
import org.initio.plugin.job.Version;
import org.initio.plugin.structure.Formula;
import org.initio.plugin.write.Columns;
import org.initio.plugin.write.CoreTexts;
import org.initio.plugin.write.UsedFittingSets;

/** What a paper would say of how a result was obtained, with its references. */
public final class MethodsParagraph {
  private final JobResult job;
  private final Result result;
  private final StringJoiner sentences = new StringJoiner(" ");
  private final Set<String> cited = new HashSet<>();

  private MethodsParagraph(JobResult job) {
    this.job = job;
    result = job.result();
  }

  /** The paragraph and its references apart, for a page that lays them out itself. */
  public record Parts(String paragraph, List<String> references) {}

  /** Refuses, with a {@code BadInputException}, a theory that it cannot describe. */
  public static String of(JobResult job) {
    Parts parts = parts(job);
    Text text = new Text().line(parts.paragraph).line("").line("References");
    parts.references.forEach(text::line);
    if (!job.warnings().isEmpty()) {
      text.line("").line("Warnings to settle before publishing");
      job.warnings().forEach(text::line);
    }
    return text.line("").toString();
  }

  /** Refuses what {@link #of} does. */
  public static Parts parts(JobResult job) {
    ExpressibleParts.require(ExportFormat.METHODS, job.result().theory().parts());
    MethodsParagraph methods = new MethodsParagraph(job);
    methods.level();
    methods.basis();
    UsedFittingSets.of(job.result()).ifPresent(methods::fitting);
    methods.geometry();
    job.result().modes().filter(modes -> !modes.isEmpty()).ifPresent(methods::frequencies);
    job.thermochemistry().ifPresent(methods::thermochemistry);
    return new Parts(methods.sentences.toString(), Citations.references(methods.cited));
  }

  private void add(String layout, Object first, Object... more) {
    sentences.add(new Text().row(layout, first, more).toString().strip());
  }

  /** The papers in brackets after a space, or nothing. They join the list of references. */
  private String cite(List<String> papers) {
    cited.addAll(papers);
    return papers.isEmpty() ? "" : " (" + String.join("; ", papers) + ")";
  }

  private void level() {
    Molecule molecule = result.molecule();
    Reference reference = result.theory().reference().orElseThrow();
    Optional<CorrelationMethod> correlation = result.theory().correlation();
    boolean davidson = correlation.equals(Optional.of(CorrelationMethod.CISD_Q));
    String correlated =
        correlation
            .map(it -> it.description() + (davidson ? "" : cite(it.citations())) + " on ")
            .orElse("");
    Optional<Functional> functional = result.theory().functional();
    String scf =
        reference.description()
            + functional
                .map(this::kohnSham)
                .orElseGet(() -> " Hartree-Fock theory" + cite(reference.citations()));
    add(
        "%s (charge %d, multiplicity %d) was calculated in the gas phase",
        Formula.of(molecule), molecule.charge(), molecule.multiplicity());
    add(
        "with Initio %s at the %s level: %s.",
        Version.current(), Story.Level.of(result).label(), correlated + scf);
    if (davidson) {
      add("The renormalised Davidson correction was added%s.", cite(correlation.get().citations()));
    }
    result.theory().dispersion().ifPresent(this::dispersion);
    if (functional.isPresent()) {
      Grid grid = result.theory().grid();
      add("The functional was evaluated on %s%s.", grid.description(), cite(grid.citations()));
    }
    result.correlation().map(Correlation::frozenOrbitals).ifPresent(this::frozenCore);
    String determinant = functional.isPresent() ? "Kohn-Sham" : "Hartree-Fock";
    result
        .spinSquared()
        .ifPresent(it -> add("The %s expectation value of S^2 is %.3f.", determinant, it));
  }

  private String kohnSham(Functional functional) {
    return " Kohn-Sham theory%s with %s%s%s"
        .formatted(
            cite(List.of("Kohn and Sham 1965")),
            functional.description(),
            cite(functional.citations()),
            variant(functional));
  }

  /** Programs give these names to functionals that differ in their local correlation. */
  private String variant(Functional functional) {
    List<String> vosko = List.of("Vosko, Wilk and Nusair 1980");
    return switch (functional) {
      case B3LYP -> ", whose local correlation is the RPA fit" + cite(vosko);
      case B3LYP5 -> ", which is B3LYP with the local correlation VWN5" + cite(vosko);
      case BP86 -> ", whose local correlation is PZ81" + cite(List.of("Perdew and Zunger 1981"));
      default -> functional.hasOwnDispersion() ? ", which includes a dispersion correction" : "";
    };
  }

  private void dispersion(Dispersion correction) {
    List<String> laterFit =
        result.theory().functional().stream()
            .flatMap(
                functional ->
                    switch (functional) {
                      case R2SCAN -> Stream.of("Ehlert et al. 2021");
                      case TPSSH, M06_2X, CAM_B3LYP -> Stream.of("Goerigk and Grimme 2011");
                      default -> Stream.<String>empty();
                    })
            .toList();
    add(
        "The energy includes %s%s, without the three-body term.",
        correction.description(),
        cite(Stream.concat(correction.citations().stream(), laterFit.stream()).toList()));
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
    List<Element> elements = Formula.elements(result.molecule());
    List<String> papers =
        elements.stream()
            .flatMap(it -> Citations.forElement(basis.citation(it), it).stream())
            .distinct()
            .toList();
    List<String> kinds =
        Molden.conventions(result.molecule(), basis).stream()
            .map(spherical -> spherical ? "spherical" : "Cartesian")
            .toList();
    String shells = kinds.isEmpty() ? "" : ", with " + String.join(" and ", kinds) + " d shells";
    add("The basis%s has %d functions%s.", cite(papers), result.basisFunctions(), shells);
    List<String> own =
        elements.stream().filter(it -> basis.citation(it).isBlank()).map(Element::symbol).toList();
    if (!own.isEmpty()) {
      add("The functions of %s are from [add the source].", String.join(", ", own));
    }
    CoreTexts.potentials(basis)
        .ifPresent(it -> add("Core potentials replaced the cores of %s.", it));
    CoreTexts.polarisations(basis)
        .ifPresent(
            cores ->
                add(
                    "Core polarisation%s was included, in atomic units, for %s.",
                    cite(List.of("Kaupp et al. 1991")), cores));
  }

  private void fitting(UsedFittingSets sets) {
    Functional.ExactExchange exchange = result.theory().exactExchange();
    boolean hasExchange = exchange.fullRange() != 0 || exchange.isRangeSeparated();
    add(
        "The Coulomb%s integrals were approximated by %s%s with %s%s.",
        hasExchange ? " and exchange" : "",
        Integrals.FITTED.description(),
        cite(Integrals.FITTED.citations()),
        auxiliary(sets.scf()),
        sets.addition().map(it -> ", with added " + it).orElse(""));
    if (!sets.correlation().isEmpty()) {
      add("Those of the correlation energy were fitted with %s.", auxiliary(sets.correlation()));
      if (!result.hasCorrelatedDensity()) {
        sentences.add("The dipole moment and the charges are those of the Hartree-Fock density.");
      }
    }
  }

  /** Names the elements of each set if there are several sets. */
  private String auxiliary(Map<Element, FittingSet> sets) {
    Map<String, StringJoiner> symbols = new LinkedHashMap<>();
    sets.forEach(
        (element, set) ->
            symbols
                .computeIfAbsent(phrase(set), any -> new StringJoiner(", "))
                .add(element.symbol()));
    StringJoiner text = new StringJoiner(" and ");
    symbols.forEach(
        (set, elements) -> text.add(symbols.size() > 1 ? set + " for " + elements : set));
    return text.toString();
  }

  private String phrase(FittingSet set) {
    return (set.published() ? "the auxiliary basis " : "an auxiliary basis from a variant of ")
        + set.name()
        + cite(List.of(set.citation().split("; ", -1)));
  }

  private void geometry() {
    Optional<Story.Optimised> step = job.story().last(Story.Optimised.class);
    if (step.isEmpty() || result.molecule().size() == 1) {
      sentences.add("The geometry was not optimised in this calculation.");
      return;
    }
    Story.Level level = step.get().level();
    String other =
        level.label().equals(Story.Level.of(result).label()) ? " with other settings" : "";
    List<String> held = step.get().frozen().stream().map(this::coordinate).toList();
    add(
        "The geometry was optimised%s%s and has %s symmetry.",
        job.isOptimised() ? "" : " at the " + level.label() + " level" + other,
        held.isEmpty() ? "" : ", with " + String.join(", ", held) + " held fixed,",
        result.pointGroup());
  }

  private String coordinate(List<Integer> atoms) {
    return List.of("atom ", "the distance ", "the angle ", "the dihedral ").get(atoms.size() - 1)
        + Columns.label(result.molecule(), atoms);
  }

  private void frequencies(List<Mode> modes) {
    long imaginary = modes.stream().filter(mode -> mode.wavenumber() < 0).count();
    boolean elsewhere = job.story().last(Story.Optimised.class).isPresent() && !job.isOptimised();
    add(
        "Harmonic frequencies were calculated at the %s level and %s; %s imaginary.",
        elsewhere ? Story.Level.of(result).label() : "same",
        scaling().map(it -> "scaled by " + Columns.brief(it.factor())).orElse("not scaled"),
        imaginary == 0 ? "none is" : imaginary == 1 ? "one is" : imaginary + " are");
    // With core polarisation the Hessian comes from differences of the fitted gradients.
    if (result.theory().isFitted()
        && result.theory().hasAnalyticHessian()
        && result.basis().polarisations().isEmpty()) {
      sentences.add(
          "The Hessian was calculated from the orbitals of the fitted calculation, with exact"
              + " integrals in its derivatives and its response equations.");
    }
  }

  private void thermochemistry(Thermochemistry gas) {
    add(
        "Thermodynamic functions are those of an ideal gas of rigid rotors and harmonic oscillators at %.2f K and %.3f kPa%s.",
        gas.temperature(),
        gas.pressure() / 1000,
        scaling().isPresent() ? ", from the unscaled frequencies" : "");
    if (result.molecule().size() > 1) {
      add(
          "In those marked quasi-harmonic, the entropy of each mode is blended with that of a free rotor, with equal weights at 100 cm-1%s.",
          cite(List.of("Grimme 2012")));
    }
  }

  private Optional<Story.Scaled> scaling() {
    return job.story().last(Story.Scaled.class);
  }
}
