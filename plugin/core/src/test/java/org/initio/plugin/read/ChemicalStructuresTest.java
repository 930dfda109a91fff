package org.initio.plugin.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.initio.plugin.job.PreparedJob;
import org.junit.jupiter.api.Test;

/** The CML files of Debian's chemical-structures-data, which .ci/run installs. */
class ChemicalStructuresTest {
  private static final Path FOLDER =
      Path.of(System.getProperty("chemical.structures", "/usr/share/chemical-structures"));
  private static final Pattern ELEMENT = Pattern.compile("elementType=\"(\\w+)\"");

  @Test
  void everyFileIsReadWhole() throws IOException {
    assumeTrue(Files.isDirectory(FOLDER), "Install chemical-structures-data to run this test.");
    List<Path> files;
    try (Stream<Path> all = Files.walk(FOLDER)) {
      files = all.filter(file -> file.toString().endsWith(".cml")).toList();
    }
    assertThat(files).hasSizeGreaterThan(500);
    for (Path file : files) {
      String text = Files.readString(file, StandardCharsets.ISO_8859_1);
      PreparedJob job = Samples.job(StructureFiles.read(file).get(0));
      assertThat(job.request().molecule().atoms())
          .as("%s", file)
          .extracting(atom -> atom.element().symbol())
          .isEqualTo(ELEMENT.matcher(text).results().map(match -> match.group(1)).toList());
      // This cation's file omits its charge.
      if (file.toString().endsWith("cyclohexadien-1-iminium.cml")) {
        assertThat(job.warnings()).singleElement().asString().contains("has the bonds of an ion");
      } else {
        assertThat(job.warnings()).as("%s", file).isEmpty();
      }
    }
  }
}
