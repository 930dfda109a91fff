package org.initio.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The choice between exact and fitted integrals, from the flag to each kind of output. */
class IntegralsCommandsTest {
  @TempDir Path folder;

  private static JsonNode json(Ran ran) throws IOException {
    assertThat(ran.status()).as(ran.err()).isZero();
    return new ObjectMapper().readTree(ran.out());
  }

  private static String exported(Path saved, String format) {
    return Ran.command("export --format " + format, saved).out();
  }

  @ParameterizedTest
  @CsvSource({
    "--method pbe, fitted",
    "--level standard, exact",
    "--method cam-b3lyp, fitted",
    "--method pbe0 --basis def2-TZVP, fitted",
    "--method pbe --integrals exact, exact",
    "--method pbe --grid reference, exact",
    "--method pbe --basis 6-31G, exact",
    "--method pbe --basis 6-31G --integrals fitted, fitted",
    "--method mp2 --basis def2-SVP, ''",
    "--basis def2-SVP --integrals exact, ''",
    "--integrals fitted, fitted"
  })
  void theResultStatesTheChoice(String flags, String stated) throws IOException {
    JsonNode result = json(Ran.command("energy --smiles [He] --json " + flags));

    assertThat(result.at("/theory/integrals").asText()).isEqualTo(stated);
    assertThat(result.has("fitting_sets")).isEqualTo(stated.equals("fitted"));
  }

  @Test
  void aSavedResultKeepsItsFittingSets() throws IOException {
    Path saved = folder.resolve("iodane.json");
    String level = "--method mp2 --basis def2-SVP --basis H=STO-3G --integrals fitted";
    JsonNode first = json(Ran.command("energy --smiles I " + level + " --json --output", saved));
    JsonNode again = json(Ran.command("export --format json", saved));

    assertThat(first.at("/fitting_sets/scf/I").asText()).isEqualTo("def2-universal-JKFIT");
    assertThat(first.at("/fitting_sets/correlation/I").asText()).isEqualTo("def2-SVP-RIFIT");
    assertThat(first.at("/fitting_sets/correlation/H").asText()).isEqualTo("AutoAux");
    assertThat(again.get("fitting_sets")).isEqualTo(first.get("fitting_sets"));
    assertThat(exported(saved, "report")).contains("fitted in ", "def2-SVP-RIFIT");
    assertThat(exported(saved, "methods"))
        .contains("Coulomb and exchange integrals were approximated", "(Weigend 2008) for I")
        .contains("Weigend (2008)", "Feyereisen (1993)", "Neese (2017)", "Ahlrichs (1998)")
        .contains("Hattig (2005)", "Klopper (2007)", "those of the Hartree-Fock density");
    assertThat(exported(saved, "qcschema")).contains("scf_dipole").doesNotContain("mp2_dipole");
    assertThat(List.of("nwchem", "psi4", "orca", "gaussian"))
        .allSatisfy(format -> assertThat(exported(saved, format)).contains("density fitting"));
  }

  @Test
  void whatAFunctionalAddsToThePublishedSetIsStated() throws IOException {
    Path saved = folder.resolve("hydrogen.json");
    JsonNode result = json(Ran.command("energy --smiles [H] --method pbe --json --output", saved));

    assertThat(result.at("/fitting_sets/scf/H").asText()).endsWith("added s functions on hydrogen");
    assertThat(exported(saved, "methods"))
        .contains(
            "The Coulomb integrals were", "(Weigend 2008), with added s functions on hydrogen.");
  }

  @Test
  void aSavedFunctionalThatStatesNoIntegralsHadExactOnes() throws IOException {
    String text = Ran.command("energy --smiles [He] --method pbe --integrals exact --json").out();
    Path saved =
        Files.writeString(folder.resolve("he.json"), text.replace(",\"integrals\":\"exact\"", ""));

    assertThat(saved).content().doesNotContain("integrals");
    assertThat(json(Ran.command("export --format json", saved)).findValuesAsText("integrals"))
        .containsExactly("exact", "exact");
  }

  /** Alone, H2 would be fitted, since it lacks the element that has no published set. */
  @Test
  void aReactionHasOneChoice() throws IOException {
    String words = "reaction --json --method svwn5 --grid coarse --basis Li=STO-3G";
    JsonNode reaction = json(Ran.command(words, "H2 + 2 [Li] -> 2 [LiH]"));

    assertThat(reaction.findValuesAsText("integrals")).containsOnly("exact");
  }

  @Test
  void aBatchStatesItsChoiceAndResumesWithNoOther() throws IOException {
    Path library = Files.writeString(folder.resolve("atoms.smi"), "[He]\n");
    Path output = folder.resolve("out");
    Ran.command("batch --method svwn5", library, "--output", output);
    Ran resumed =
        Ran.command("batch --method svwn5 --integrals exact", library, "--output", output);

    assertThat(folder.resolve("out.csv")).content().contains(",integrals\n").endsWith(",fitted\n");
    assertThat(resumed.err()).contains("with other settings");
  }

  @Test
  void fittedCisdIsRefusedByName() {
    Ran ran = Ran.command("energy --smiles [He] --method cisd --integrals fitted");

    assertThat(ran.status()).isNotZero();
    assertThat(ran.err()).contains("CISD is not available with fitted integrals", "auto or exact");
  }
}
