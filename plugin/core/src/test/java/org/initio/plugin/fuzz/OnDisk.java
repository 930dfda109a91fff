package org.initio.plugin.fuzz;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;
import org.initio.plugin.batch.Batch;
import org.initio.plugin.read.Library;

/** Feeds the parsers that read only from files. */
final class OnDisk {
  private interface Trial {
    void in(Path folder) throws IOException;
  }

  private OnDisk() {}

  /** An input that ends a MOL block is taken for an SDF. */
  static void library(byte[] bytes) {
    String name =
        new String(bytes, StandardCharsets.ISO_8859_1).contains("END") ? "input.sdf" : "input.smi";
    inScratch(
        folder ->
            Library.forEach(
                Files.write(folder.resolve(name), bytes), entry -> entry.structure().get()));
  }

  static void journal(byte[] bytes) {
    inScratch(
        folder -> {
          Batch batch = Batch.named(folder.resolve("results"));
          batch.begin(Files.writeString(folder.resolve("input.smi"), "O\nN\n"), "");
          Files.write(batch.folder().resolve("shard-1-of-1.jsonl"), bytes);
          batch.merge();
        });
  }

  private static void inScratch(Trial trial) {
    try {
      Path folder = Files.createTempDirectory("initio-fuzz");
      try {
        trial.in(folder);
      } finally {
        try (Stream<Path> paths = Files.walk(folder)) {
          for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
            Files.delete(path);
          }
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
