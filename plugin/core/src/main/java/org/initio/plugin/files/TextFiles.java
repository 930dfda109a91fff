package org.initio.plugin.files;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import org.initio.engine.context.BadInputException;
import org.initio.plugin.notice.Refusals;

/** The one place that reads and writes users' files. Failures are {@link BadInputException}s. */
public final class TextFiles {
  /** The code of the refusal of a file that is past a limit of size. */
  public static final String TOO_LARGE = "file-too-large";

  private static final int LARGEST_MEGABYTES = 16;
  private static final int COPIES_WHILE_DECODING = 6;

  private TextFiles() {}

  public static Path path(String text) {
    try {
      return Path.of(text);
    } catch (InvalidPathException e) {
      throw Refusals.of(
          "invalid-file-name",
          "\"%s\" is not a file name that this system can use. Rename the file, or run in"
              + " a UTF-8 locale.",
          text);
    }
  }

  /** The text, with every line end as a line feed. */
  public static String read(Path file) {
    return read(file, LARGEST_MEGABYTES);
  }

  public static String read(Path file, int mostMegabytes) {
    if (Files.isDirectory(file)) {
      throw Refusals.of("not-a-file", "%s is a folder. Name the files in it.", file);
    }
    int limit = mostMegabytes << 20;
    byte[] bytes;
    try (InputStream stream = Files.newInputStream(file)) {
      requireSize(file, Files.size(file), mostMegabytes);
      bytes = stream.readNBytes(limit + 1);
    } catch (IOException e) {
      throw cannotRead(file, e);
    }
    // A pipe has no size until it has been read.
    requireSize(file, bytes.length, mostMegabytes);
    return decode(file, bytes);
  }

  private static void requireSize(Path file, long bytes, int mostMegabytes) {
    if (bytes > (long) mostMegabytes << 20) {
      throw Refusals.of(
          TOO_LARGE, "%s is larger than the limit of %s MB. Split it.", file, mostMegabytes);
    }
    long needed = COPIES_WHILE_DECODING * bytes;
    if (needed > Runtime.getRuntime().maxMemory()) {
      throw Refusals.of(
          "out-of-memory", "Reading %s needs %s MB. Allow more with --memory.", file, needed >> 20);
    }
  }

  /** The text of bytes that have been read already. The file only lends its name. */
  public static String decode(Path file, byte[] bytes) {
    String text = TextDecoder.decode(bytes);
    if (text.indexOf('\0') >= 0) {
      throw Refusals.of(
          "not-a-text-file", "%s is not a text file. If it is compressed, unpack it first.", file);
    }
    return text;
  }

  /** Refuses a place that cannot be written, so that a long job does not find out at its end. */
  public static void requireWritable(Path file) {
    Path folder = file.toAbsolutePath().getParent();
    if (folder == null || (Files.exists(file) && !Files.isRegularFile(file))) {
      throw cannotWrite(file, "it is not a plain file");
    }
    if (!Files.isDirectory(folder)) {
      throw cannotWrite(file, "its folder does not exist");
    }
    if (!Files.isWritable(folder) || (Files.exists(file) && !Files.isWritable(file))) {
      throw cannotWrite(file, "permission denied");
    }
  }

  /** Writes UTF-8 beside the file and then renames, so that a failure leaves the old file whole. */
  public static void write(Path file, String text) {
    write(file, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
  }

  /** What a file is to hold, which need not fit in memory. */
  @FunctionalInterface
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  public static void write(Path file, Content content) {
    requireWritable(file);
    try {
      Path target = Files.exists(file) ? file.toRealPath() : file;
      Path draft = target.resolveSibling(".initio-" + Long.toHexString(System.nanoTime()) + ".tmp");
      try {
        try (OutputStream out = Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW)) {
          content.writeTo(out);
        }
        Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(draft);
      }
    } catch (IOException e) {
      throw cannotWrite(file, reason(e));
    }
  }

  static BadInputException cannotRead(Path file, IOException failure) {
    return Refusals.of(
        "unreadable-file",
        "Cannot read %s: %s. Check the name and the folder.",
        file,
        reason(failure));
  }

  private static BadInputException cannotWrite(Path file, String reason) {
    return Refusals.of(
        "unwritable-file", "Cannot write %s: %s. Choose another place.", file, reason);
  }

  /** The cause in a few words, without the file's name. */
  public static String reason(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "there is no such file";
    }
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    return String.valueOf(
        failure instanceof FileSystemException named ? named.getReason() : failure.getMessage());
  }
}
