package org.initio.harness;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The zip as a user gets it. */
@DisabledOnOs(OS.WINDOWS)
class ZipTest {
  @TempDir Path folder;

  @Test
  void itRunsFromAPathWithSpacesWithoutACompiler() throws Exception {
    Path place = Files.createDirectory(folder.resolve("my programs (new)"));
    URI address = URI.create("jar:" + Installed.PRODUCT.resolveSibling("initio.zip").toUri());
    try (FileSystem zip =
            FileSystems.newFileSystem(address, Map.of("enablePosixFileAttributes", true));
        Stream<Path> entries = Files.walk(zip.getPath("initio"))) {
      for (Path entry : entries.toList()) {
        Path copy = Files.copy(entry, place.resolve(entry.toString()));
        Files.setPosixFilePermissions(copy, Files.getPosixFilePermissions(entry));
      }
    }
    // A class archive cannot be made with limited modules, as on a Java that has none of its own.
    Map<String, String> runtime =
        Map.of("JDK_JAVA_OPTIONS", "--limit-modules java.se,jdk.management,jdk.incubator.vector");

    Installed.Run run =
        Installed.finish(
            folder,
            Installed.start(
                folder, runtime, place.resolve("initio/initio"), "energy", "--smiles=O", "--json"));

    assertThat(run.status()).as(run.err()).isZero();
    assertThat(run.out()).hasLineCount(1).contains("\"formula\":\"H2O\"");
    assertThat(Files.readString(place.resolve("initio/initio.cmd")))
        .contains("\r\n")
        .doesNotContainPattern("[^\r]\n");
  }
}
