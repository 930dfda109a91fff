package org.initio.engine.theory;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.initio.engine.context.BadInputException;
import org.initio.engine.notice.Notice;
import org.jspecify.annotations.Nullable;

/**
 * The level of theory, without the basis set. Immutable; it grows by {@code with} methods. In a
 * request the reference may be left to the multiplicity; in a result it is always stated.
 */
public final class Theory {
  /** RHF for a singlet, else UHF. */
  public static final Theory HARTREE_FOCK = new Theory(List.of());

  /** The kinds of part, in the order in which they are listed. */
  private static final List<Class<? extends TheoryPart>> KINDS =
      List.of(
          Reference.class,
          Functional.class,
          Dispersion.class,
          Grid.class,
          CorrelationMethod.class,
          Integrals.class);

  private final List<TheoryPart> parts;

  private Theory(List<TheoryPart> parts) {
    this.parts = parts;
  }

  /** Kohn-Sham theory on the default grid: restricted for a singlet, else unrestricted. */
  public static Theory of(Functional functional) {
    return HARTREE_FOCK.withFunctional(functional);
  }

  /** The theories without dispersion that have a keyword, in the order in which to offer them. */
  public static List<Theory> known() {
    return Stream.of(
            Stream.of(HARTREE_FOCK),
            Stream.of(Reference.values()).map(HARTREE_FOCK::withReference),
            Stream.of(CorrelationMethod.values()).map(HARTREE_FOCK::withCorrelation),
            Stream.of(Functional.values()).map(Theory::of))
        .flatMap(theories -> theories)
        .toList();
  }

  /**
   * The theory with this {@link #keyword}, in any letter case and any usual spelling.
   *
   * @throws BadInputException if it pairs a method with a dispersion correction that it cannot have
   */
  public static Optional<Theory> parse(String keyword) {
    return TheoryKeywords.parse(keyword);
  }

  /** The few keywords that are most like a text. */
  public static List<String> nearest(String text) {
    return TheoryKeywords.nearest(text);
  }

  /** The theory of a result with this {@link #name} and multiplicity, on the default grid. */
  public static Optional<Theory> ofName(String name, int multiplicity) {
    try {
      return parse(name.replaceFirst("^UMP2$", "MP2"))
          .map(it -> it.resolvedFor(multiplicity))
          .filter(it -> it.name().equals(name));
    } catch (BadInputException impossible) {
      return Optional.empty();
    }
  }

  /** The inverse of {@link #fields}; empty if a part is unknown to this release. */
  public static Optional<Theory> ofFields(Map<String, String> fields) {
    Theory theory =
        new Theory(
            KINDS.stream()
                .<TheoryPart>flatMap(kind -> Stream.of(kind.getEnumConstants()))
                .filter(part -> part.keyword().equals(fields.get(part.kind())))
                .toList());
    return Optional.of(theory).filter(it -> it.fields().equals(fields));
  }

  public Theory withReference(Reference reference) {
    return with(reference);
  }

  public Theory withCorrelation(CorrelationMethod method) {
    return with(method);
  }

  public Theory withFunctional(Functional functional) {
    return with(functional).with(grid());
  }

  /**
   * Adds a dispersion correction; choose any functional first.
   *
   * @throws BadInputException if no parameters are published for the pair
   */
  public Theory withDispersion(Dispersion correction) {
    Theory corrected = with(correction);
    corrected.requireCompatibleParts();
    return corrected;
  }

  /** Changes nothing in a theory without a functional. */
  public Theory withGrid(Grid grid) {
    return functional().isPresent() ? with(grid) : this;
  }

  public Theory withIntegrals(Integrals integrals) {
    return integrals == Integrals.AUTO ? without(Integrals.class) : with(integrals);
  }

  public Theory withoutDispersion() {
    return without(Dispersion.class);
  }

  /** The theory of the reference determinant alone. */
  public Theory withoutCorrelation() {
    return without(CorrelationMethod.class);
  }

  /**
   * The same theory with the reference that a molecule of this multiplicity gets.
   *
   * @throws BadInputException if the theory cannot describe that multiplicity
   */
  public Theory resolvedFor(int multiplicity) {
    requireCompatibleParts();
    Reference usual =
        multiplicity == 1
            ? Reference.RESTRICTED
            : correlation()
                .map(CorrelationMethod::openShellReference)
                .orElse(Reference.UNRESTRICTED);
    Reference chosen =
        reference().filter(it -> multiplicity > 1 || it == Reference.UNRESTRICTED).orElse(usual);
    if (functional().isPresent() && chosen != usual && chosen != Reference.UNRESTRICTED) {
      throw refusal(
          "%s for multiplicity %d is available only unrestricted. Use the method %s, or check the charge and multiplicity.",
          family(), multiplicity, without(Reference.class).keyword());
    } else if (chosen == Reference.RESTRICTED && multiplicity > 1) {
      throw refusal(
          "RHF needs a closed shell, but the multiplicity is %d. Use UHF or ROHF, or check the charge and multiplicity.",
          multiplicity);
    } else if (correlation().isPresent() && chosen != usual) {
      throw refusal(
          "%s for multiplicity %d is built on %sHF, not on %sHF. Leave the reference unset.",
          family(), multiplicity, usual.prefix(), chosen.prefix());
    }
    return with(chosen);
  }

  /** Empty if the multiplicity decides. */
  public Optional<Reference> reference() {
    return part(Reference.class);
  }

  public Optional<CorrelationMethod> correlation() {
    return part(CorrelationMethod.class);
  }

  public Optional<Functional> functional() {
    return part(Functional.class);
  }

  /** A correction that was added; not one that {@link Functional#hasOwnDispersion is built in}. */
  public Optional<Dispersion> dispersion() {
    return part(Dispersion.class);
  }

  /** It matters only to a functional. */
  public Grid grid() {
    return part(Grid.class).orElse(Grid.DEFAULT);
  }

  /**
   * In a result it is {@link Integrals#FITTED} if any were fitted. Otherwise it is {@link
   * Integrals#EXACT} for a functional, and {@link Integrals#AUTO}, which there means exact, for the
   * other methods.
   */
  public Integrals integrals() {
    return part(Integrals.class).orElse(Integrals.AUTO);
  }

  /** True if the two-electron integrals are approximated by density fitting. */
  public boolean isFitted() {
    return parts.contains(Integrals.FITTED);
  }

  /** That of the functional; all of it for Hartree-Fock. */
  public Functional.ExactExchange exactExchange() {
    return functional().map(Functional::exactExchange).orElse(Functional.ExactExchange.global(1));
  }

  /** All that the theory is made of, the reference first. */
  public List<TheoryPart> parts() {
    return parts;
  }

  /**
   * As the command line and scripts spell it, such as "rohf" or "b3lyp-d3bj"; without the grid and
   * the integrals.
   */
  public String keyword() {
    String method = withoutDispersion().name();
    return (correlation().isPresent() ? family() : method).toLowerCase(Locale.ROOT)
        + dispersion().map(it -> "-" + it.keyword()).orElse("");
  }

  /** As a paper would print it, such as "RHF", "UMP2" or "B3LYP-D3(BJ)". */
  public String name() {
    return reference()
            .filter(
                kind ->
                    isHartreeFock()
                        || kind == Reference.UNRESTRICTED
                        || (functional().isPresent() && kind == Reference.RESTRICTED_OPEN))
            .map(Reference::prefix)
            .orElse("")
        + family();
  }

  /** The name without the reference, which open and closed shells share: "HF" or "PBE0-D3". */
  public String family() {
    return correlation()
            .map(CorrelationMethod::label)
            .or(() -> functional().map(Functional::label))
            .orElse("HF")
        + dispersion().map(it -> "-" + it.label()).orElse("");
  }

  /** A few words on when to choose it. */
  public String purpose() {
    return without(Grid.class).without(Integrals.class).parts.stream()
        .reduce((first, last) -> last)
        .map(TheoryPart::purpose)
        .orElse("RHF or UHF, as the spin needs");
  }

  /** Each part's setting by the kind of part, as JSON and saved results hold them. */
  public Map<String, String> fields() {
    Map<String, String> fields = new LinkedHashMap<>();
    parts().forEach(part -> fields.put(part.kind(), part.keyword()));
    return Collections.unmodifiableMap(fields);
  }

  /** True if it has neither a functional nor a correlation method. */
  public boolean isHartreeFock() {
    return correlation().isEmpty() && functional().isEmpty();
  }

  /** If false, gradients are differences of energies. */
  public boolean hasAnalyticGradient() {
    return correlation().map(method -> method == CorrelationMethod.MP2).orElse(true);
  }

  /** If false, Hessians are differences of gradients or energies. */
  public boolean hasAnalyticHessian() {
    return correlation().isEmpty() && !parts.contains(Reference.RESTRICTED_OPEN);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Theory theory && parts().equals(theory.parts());
  }

  @Override
  public int hashCode() {
    return parts().hashCode();
  }

  @Override
  public String toString() {
    return name();
  }

  private <T extends TheoryPart> Optional<T> part(Class<T> kind) {
    return parts.stream().filter(kind::isInstance).map(kind::cast).findAny();
  }

  private Theory with(TheoryPart added) {
    return new Theory(
        KINDS.stream()
            .<TheoryPart>flatMap(
                kind -> kind.isInstance(added) ? Stream.of(added) : part(kind).stream())
            .toList());
  }

  private Theory without(Class<? extends TheoryPart> kind) {
    return new Theory(parts.stream().filter(part -> !kind.isInstance(part)).toList());
  }

  private void requireCompatibleParts() {
    if (correlation().isPresent() && (functional().isPresent() || dispersion().isPresent())) {
      throw refusal(
          "%s already describes correlation and dispersion, so it takes neither a functional nor a dispersion correction. Choose one method.",
          correlation().get().label());
    }
    if (isFitted() && correlation().filter(it -> it != CorrelationMethod.MP2).isPresent()) {
      throw refusal(
          "%s is not available with fitted integrals. Set the integrals to auto or exact, or use the method mp2.",
          correlation().get().label());
    }
    if (dispersion().filter(it -> !it.isParametrisedFor(functional())).isPresent()) {
      Theory plain = withoutDispersion();
      String others =
          Stream.of(Dispersion.values())
              .filter(it -> it.isParametrisedFor(functional()))
              .map(it -> " or " + plain.with(it).keyword())
              .collect(Collectors.joining());
      throw refusal(
          "%s has no published %s parameters%s. Use the method %s%s.",
          plain.family(),
          dispersion().get().label(),
          functional().get().hasOwnDispersion()
              ? ", since it has a dispersion correction of its own"
              : "",
          plain.keyword(),
          others);
    }
  }

  @SuppressWarnings("AnnotateFormatMethod")
  private static BadInputException refusal(String format, Object... details) {
    return new BadInputException(
        Notice.of("impossible-theory", String.format(Locale.ROOT, format, details)));
  }
}
