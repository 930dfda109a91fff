package org.initio.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.initio.engine.molecule.Molecule;
import org.initio.plugin.read.StructureFiles;
import org.initio.plugin.structure.Molecules;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the command line writes is whole, can be read again, and keeps a title as text. */
class WrittenFilesTest {
  @TempDir Path folder;

  private static Molecule read(Path file) {
    OptionalInt unset = OptionalInt.empty();
    return Molecules.of(StructureFiles.read(file).get(0), unset, unset, warning -> {});
  }

  @ParameterizedTest
  @ValueSource(strings = {"xyz", "sdf", "cml", "gjf"})
  void aWrittenStructureIsTheSameMolecule(String extension) throws IOException {
    Path input = Files.writeString(folder.resolve("in.xyz"), "1 2\nI 0 0 0\nD 0.3 -0.4 1.5\n");
    Path output = folder.resolve("out." + extension);

    Ran ran = Ran.command("energy --basis LANL2DZ --output", output, input);

    assertThat(ran.status()).as(ran.err()).isZero();
    Molecule given = read(input);
    assertThat(read(output).coordinates()).containsExactly(given.coordinates(), within(2e-4));
    assertThat(read(output).withCoordinates(given.coordinates())).isEqualTo(given);
  }

  @Test
  void aTitleIsNoFormulaMarkupOrScriptInTheFilesOfAScan() throws IOException {
    String title = "=1+1,\"<script>jmolscript:zap";
    Ran ran =
        Ran.command(
            "scan --coordinate 1,2 --from 0.7 --to 0.8 --points 2 --rigid --basis STO-3G --smiles",
            "[H][H] " + title,
            "--output",
            folder.resolve("scan"));

    assertThat(ran.status()).as(ran.err()).isZero();
    assertThat(Files.readAllLines(folder.resolve("scan.csv")).get(1))
        .startsWith("\"'=1+1,\"\"<script>jmolscript:zap\",0.7,");
    assertThat(Files.readString(folder.resolve("scan.svg"))).doesNotContain("<script");
    assertThat(Files.readString(folder.resolve("scan.xyz"))).doesNotContain("jmolscript");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aWriteThatFailsHalfWayLeavesTheOldFile() throws Exception {
    Path file = Files.writeString(folder.resolve("set.nw"), "old");
    List<String> command =
        List.of(
            "sh",
            "-c",
            "ulimit -f 8; exec \"$@\"",
            "sh",
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-XX:-UsePerfData",
            "-cp",
            System.getProperty("java.class.path"),
            Main.class.getName(),
            "basis",
            "export",
            "STO-3G",
            "--output=" + file);
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();

    assertThat(process.getInputStream()).asString(UTF_8).contains("Cannot write");
    assertThat(process.waitFor()).isEqualTo(2);
    assertThat(file).hasContent("old");
    try (Stream<Path> left = Files.list(folder)) {
      assertThat(left).containsExactly(file);
    }
  }
}
