package org.initio.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** German has a decimal comma, and Turkish a dotless i, which breaks careless changes of case. */
class LocaleTest {
  private static final Path FORMATS =
      Path.of(System.getProperty("initio.root"), "test-data/formats");
  private static final String QUICK = " --basis sto-3g --threads 1 --kernels scalar";

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "0; optimise --smiles [LiH] --frequencies --convergence TIGHT --temperature 300.5" + QUICK,
        "0; gradient --smiles I --multiplicity SINGLET --method MP2 --json" + QUICK,
        "0; energy --smiles [SiH] --method CISD --occupation PI" + QUICK,
        "0; energy ~hydrogen-peroxide.zmat ~ammonia-cation.gjf ~water-cation.cml" + QUICK,
        "0; energy ~acetate.mol2 ~hydroxide-and-methyl.sdf ~methaneselenol.pdb" + QUICK,
        "0; scan LiH --coordinate 1,2 --from 1.5 --to 1.7 --points 3 --rigid" + QUICK,
        "0; reaction [H][H]->2[H]" + QUICK,
        "0; basis list",
        "0; basis show CC-PVDZ --elements SI,li",
        "0; basis export lanl2dz --elements i,IN --format GAUSSIAN",
        "0; basis fit-sp MINI --elements li,H --threads 1",
        "0; basis contract 6-31G --elements HE --pattern 31 --threads 1 --kernels scalar",
        "0; basis optimise-exponent ~water-cation.cml --shell D" + QUICK,
        "0; atom si --valence-state TETRAHEDRAL --zeta SINGLE",
        "0; atom SI --hold ZETA_3S=1.5 --json",
        "0; export ~result-1.json --format METHODS",
        "0; export ~water-cation.cml --format GAUSSIAN --task OPTIMISE",
        "0; export ~water-cation.cml --format PSI4",
        "0; optimise --help",
        "2; energy --smiles [Li] --multiplicity 1",
        "2; energy ~absent.xyz"
      })
  void aCommandPrintsTheSameEverywhere(int status, String command) throws Exception {
    Object[] words =
        Stream.of(command.split(" "))
            .skip(1)
            .map(word -> word.startsWith("~") ? FORMATS.resolve(word.substring(1)) : word)
            .toArray();
    assertSameEverywhere(
        () -> {
          Ran ran = Ran.command(command.split(" ", 2)[0], words);
          assertThat(ran.status()).as(ran.err()).isEqualTo(status);
          return ran.out() + ran.err();
        });
  }

  @Test
  void aBatchWritesTheSameTableEverywhere(@TempDir Path folder) throws Exception {
    Path library = Files.writeString(folder.resolve("LIST.SMI"), "SMILES name\n[LiH] LiH\nI HI\n");
    assertSameEverywhere(
        () -> {
          Path table = folder.resolve(Locale.getDefault() + ".csv");
          Ran ran = Ran.command("batch --task OPTIMISE" + QUICK, library, "--output", table);
          assertThat(ran.status()).as(ran.err()).isZero();
          return Files.readString(table);
        });
  }

  @Test
  void aPaperIsReproducedAlikeEverywhere(@TempDir Path folder) throws Exception {
    Path page = folder.resolve("page.html");
    assertSameEverywhere(
        () -> {
          Ran ran =
              Ran.command(
                  "reproduce DOBBS-HEHRE-1986 --species KH --threads 1 --kernels scalar --output",
                  page);
          assertThat(ran.status()).as(ran.err()).isZero();
          return ran.out() + ran.err();
        });
  }

  private static void assertSameEverywhere(Callable<String> command) throws Exception {
    Locale usual = Locale.getDefault();
    try {
      List<String> printed = new ArrayList<>();
      for (String tag : List.of("tr-TR", "de-DE", "en-GB")) {
        Locale.setDefault(Locale.forLanguageTag(tag));
        printed.add(withoutTimes(command.call()));
      }
      assertThat(printed.get(0)).isEqualTo(printed.get(2));
      assertThat(printed.get(1)).isEqualTo(printed.get(2));
    } finally {
      Locale.setDefault(usual);
    }
  }

  private static String withoutTimes(String text) {
    return text.replaceAll("\"seconds\": ?[\\d.E-]+| *\\d+\\.\\d+ s\\b", "")
        .replaceAll("(?m)^.*: (SCF cycle \\d.*|[A-Z][\\w -]*(, \\d+ of \\d+)?)\\R", "");
  }
}
