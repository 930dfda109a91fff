package org.initio.plugin.names;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.initio.engine.context.BadInputException;
import org.initio.engine.context.Context;
import org.initio.engine.notice.Notice;
import org.initio.plugin.builder.StartingGeometry;
import org.initio.plugin.reaction.Reaction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NamesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          Sulphuric  Acid|sulfuric acid, from the list
          acetaminophen|paracetamol, from the list
          β‑D‑glucose|beta-D-glucose, from the list
          sulphate ion|sulfate, from the list
          hydrogen carbonate|hydrogencarbonate, from the list
          H₂O|the formula of water
          nh3|the formula of ammonia
          SO4^2-|the formula of sulfate
          SO₄²⁻|the formula of sulfate
          OH-|the formula of hydroxide
          OH|the formula of hydroxyl radical
          CO|the formula of carbon monoxide
          NO|the formula of nitric oxide
          Co|the symbol of one atom
          Sn|the symbol of one atom
          Hf|the symbol of one atom
          smiles:CO|a SMILES
          OC|a SMILES
          C|a SMILES
          c1ccccc1|a SMILES
          GeH3Br|an example from the papers
          4-bromotoluene|a systematic name
          2,2'-bipyridine|a systematic name
          ethyl radical|a systematic name
          """)
  void theFirstReadingThatFitsIsTaken(String text, String meaning) {
    assertThat(Names.read(text).meaning()).isEqualTo(meaning);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          CO|type smiles:CO
          glucose|beta-D-glucose was taken
          alanine|L-alanine was taken
          C6H6|taken as benzene
          dichlorobenzene|is ambiguous
          mannose|states no configuration
          butan-2-ol|is not stated
          (+)-butan-2-ol|could not be used
          rac-(2R)-butan-2-ol|several stereoisomers
          but-2-ene|Cis or trans is not stated at C2=C3
          CC=CC|Cis or trans is not stated at C2=C3
          1,4-dimethylcyclohexane|Cis or trans is not stated
          decalin|Cis or trans is not stated
          """)
  void whatIsLeftOpenIsSaid(String text, String part) {
    assertThat(warnings(text)).contains(part);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "L-alanine",
        "(E)-pent-2-ene",
        "(2R)-pentan-2-ol",
        "L-mannose",
        "2-methylbut-2-ene",
        "cyclohexene",
        "cis-1,4-dimethylcyclohexane",
        "anthracene",
        "bicyclohexyl",
        "C2H4"
      })
  void aDefiniteNameGetsNoWarning(String text) {
    assertThat(warnings(text)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          cafiene|Did you mean caffeine
          asprin|Did you mean aspirin
          ferro|Did you mean ferrocene
          C2H6O|Type ethanol or dimethyl ether
          C9H20|how its atoms are joined
          C1CC|is not valid SMILES
          C C|not a known name
          ethyl|not a known name
          5-chloropropane|As a systematic name
          ' '|Type a name or a SMILES
          """)
  void aRefusalShowsTheWayOut(String text, String part) {
    assertThatThrownBy(() -> Names.read(text))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(part);
  }

  @Test
  void aVeryLongTextIsRefusedBriefly() {
    for (String part : new String[] {"methyl", "C", "(", "Ab1"}) {
      assertThatThrownBy(() -> Names.read(part.repeat(20_000)))
          .isInstanceOf(BadInputException.class)
          .satisfies(refusal -> assertThat(refusal.getMessage()).hasSizeLessThan(400));
    }
  }

  @Test
  void suggestionsStartWithTheBestMatch() {
    assertThat(CommonMolecules.suggestions("caf").get(0).name()).isEqualTo("caffeine");
    assertThat(CommonMolecules.suggestions("CO").get(0).name()).isEqualTo("carbon monoxide");
    assertThat(CommonMolecules.suggestions("benzeen").get(0).name()).isEqualTo("benzene");
    assertThat(CommonMolecules.suggestions("gluc"))
        .extracting(CommonMolecule::name)
        .contains("alpha-D-glucose", "beta-D-glucose");
  }

  @Test
  void anEquationTakesNamesAndKeepsItsSmiles() {
    assertThat(
            Reaction.parse("2 1,3-butadiene + 2-butanol + 2O2 -> CO + carbon monoxide").equation())
        .hasToString("2 buta-1,3-diene + 2-butanol + 2 oxygen -> CO + carbon monoxide");
  }

  private static String warnings(String text) {
    return String.join(
        " ",
        StartingGeometry.complete(Names.read(text).structure(), Context.defaults())
            .notices()
            .stream()
            .filter(it -> !it.code().matches("geometry-built|hydrogens-added"))
            .map(Notice::text)
            .toList());
  }
}
