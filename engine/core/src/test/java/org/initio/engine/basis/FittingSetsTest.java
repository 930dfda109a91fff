package org.initio.engine.basis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Objects;
import org.initio.engine.molecule.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FittingSetsTest {
  private static ElementBasis basis(String name, Element element) {
    return Objects.requireNonNull(BasisLibrary.named(name).elements().get(element));
  }

  private static int functions(List<ShellDefinition> shells) {
    return ElementBasis.of(shells, true).functionCount();
  }

  /** The sizes are those that Psi4 prints. */
  @ParameterizedTest
  @CsvSource({"def2-SVP, H, 18, 14", "def2-SVP, O, 77, 48", "def2-TZVP, O, 77, 76"})
  void thePublishedSetsHaveTheirSizes(String name, Element element, int scf, int correlation) {
    ElementBasis basis = basis(name, element);

    assertThat(functions(FittingSets.coulombAndExchange(element, basis))).isEqualTo(scf);
    assertThat(functions(FittingSets.correlation(element, basis))).isEqualTo(correlation);
    assertThat(FittingSets.correlationSet(element, basis).name()).isEqualTo(name + "-RIFIT");
  }

  @ParameterizedTest
  @ValueSource(strings = {"def2-SVP", "def2-TZVP", "def2-SVPD", "def2-TZVPD", "STO-3G", "LANL2DZ"})
  void everyElementHasSingleShellsUpToI(String name) {
    BasisLibrary.named(name)
        .elements()
        .forEach(
            (element, basis) -> {
              assertThat(FittingSets.coulombAndExchangeSet(element, basis).published())
                  .isEqualTo(name.startsWith("def2"));
              assertThat(
                      List.of(
                          FittingSets.coulombAndExchange(element, basis),
                          FittingSets.correlation(element, basis)))
                  .allSatisfy(
                      shells ->
                          assertThat(shells)
                              .isNotEmpty()
                              .allMatch(it -> it.contractions().size() == 1)
                              .allMatch(it -> it.contractions().get(0).angularMomentum() <= 6));
            });
  }

  @Test
  void aChangedDef2BasisGetsAGeneratedSet() {
    ElementBasis iodine = basis("def2-SVP", Element.I);

    assertThat(
            List.of(
                iodine.withSpherical(false),
                iodine.withShells(iodine.shells().subList(1, iodine.shells().size())),
                iodine.withPotential(basis("LANL2DZ", Element.I).potential().orElseThrow())))
        .noneMatch(changed -> FittingSets.coulombAndExchangeSet(Element.I, changed).published())
        .noneMatch(changed -> FittingSets.correlationSet(Element.I, changed).published());
  }
}
