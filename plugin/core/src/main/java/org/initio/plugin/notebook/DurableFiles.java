package org.initio.plugin.notebook;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Comparator;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.initio.plugin.files.TextFiles;

/** File operations whose effect has reached the disk when they return. */
final class DurableFiles {
  private DurableFiles() {}

  static void create(Path file, TextFiles.Content content) throws IOException {
    try (FileChannel channel =
        FileChannel.open(file, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
      OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel), 1 << 16);
      content.writeTo(out);
      out.flush();
      channel.force(true);
    }
  }

  /** Others see either the old name or the new one. */
  static void rename(Path from, Path to) throws IOException {
    flush(from);
    Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
    flush(to.resolveSibling("."));
  }

  private static void flush(Path path) {
    try (FileChannel channel = FileChannel.open(path)) {
      channel.force(true);
    } catch (IOException e) {
      // Windows does not open a folder as a file.
      Logger.getLogger("org.initio").log(Level.FINE, "A folder was not flushed", e);
    }
  }

  /** Removes a file, or a folder with all in it, as far as it can. Links are not followed. */
  static void discard(Path path) {
    try (Stream<Path> all = Files.walk(path)) {
      for (Path each : all.sorted(Comparator.reverseOrder()).toList()) {
        Files.deleteIfExists(each);
      }
    } catch (IOException | UncheckedIOException e) {
      Logger.getLogger("org.initio").log(Level.FINE, "A draft was not removed", e);
    }
  }
}
