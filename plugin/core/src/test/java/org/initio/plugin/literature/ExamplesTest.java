package org.initio.plugin.literature;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ExamplesTest {
  @Test
  void theIndexListsEveryGeometry() throws IOException {
    List<String> present = new ArrayList<>();
    for (String folder : List.of("molecules", "binning-curtiss-1990", "kaupp-1991")) {
      try (Stream<Path> files =
          Files.list(Path.of(System.getProperty("initio.root"), "test-data", folder))) {
        files.forEach(file -> present.add(folder + "/" + file.getFileName()));
      }
    }
    assertThat(TestData.text("index.txt").lines()).containsExactlyInAnyOrderElementsOf(present);
  }

  @Test
  void everyNameIsAResource() {
    assertThat(Examples.names()).allMatch(name -> Examples.find(name).get().name().equals(name));
    assertThat(Examples.find("KrH+").get().charge()).isEqualTo(1);
    assertThat(Examples.find("../index")).isEmpty();
  }
}
