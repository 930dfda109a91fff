package org.initio.plugin.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.initio.plugin.files.FileName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The fuzzer's seeds and finds. A file's extension names its parser. */
class FuzzInputsTest {
  private static final Path DATA = Path.of(System.getProperty("initio.root"), "test-data");

  static List<Path> inputs() throws IOException {
    try (Stream<Path> files = Files.list(DATA.resolve("fuzz"))) {
      return files.sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("inputs")
  void anInputIsReadOrRefusedAsItsNameSays(Path file) throws IOException {
    FileName name = FileName.of(file);
    assertThat(Parser.named(name.extension()).accepts(Files.readAllBytes(file)))
        .isEqualTo(!name.stem().startsWith("refused-"));
  }

  @Test
  void everyParserHasASeed() throws IOException {
    try (Stream<Path> formats = Files.list(DATA.resolve("formats"))) {
      assertThat(Stream.concat(inputs().stream(), formats))
          .extracting(file -> FileName.of(file).extension().toUpperCase(Locale.ROOT))
          .containsAll(Stream.of(Parser.values()).map(Parser::name).toList());
    }
  }
}
