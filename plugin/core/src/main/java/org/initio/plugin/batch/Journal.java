package org.initio.plugin.batch;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.initio.engine.context.BadInputException;

/** The file to which one shard adds its rows, in the order that they finish. */
final class Journal implements AutoCloseable {
  private final FileChannel lock;
  private final RandomAccessFile file;

  Journal(Path path) throws IOException {
    // A file of its own, since closing any reader of a locked file would release the lock.
    lock =
        FileChannel.open(
            path.resolveSibling(path.getFileName() + ".lock"),
            StandardOpenOption.CREATE,
            StandardOpenOption.WRITE);
    try {
      if (isTaken(lock)) {
        throw new BadInputException(
            "Another process is writing " + path + ". Wait for it, or stop it, and try again.");
      }
      file = new RandomAccessFile(path.toFile(), "rwd");
      dropTornLine();
    } catch (IOException | BadInputException e) {
      lock.close();
      throw e;
    }
  }

  private static boolean isTaken(FileChannel lock) {
    try {
      return lock.tryLock() == null;
    } catch (OverlappingFileLockException inThisProcess) {
      return true;
    } catch (IOException noLocksOnThisFileSystem) {
      return false;
    }
  }

  private void dropTornLine() throws IOException {
    long end = file.length();
    while (end > 0) {
      file.seek(end - 1);
      if (file.read() == '\n') {
        break;
      }
      end--;
    }
    file.setLength(end);
    file.seek(end);
  }

  /** Returns once the row is on the disk. */
  synchronized void add(Row row) throws IOException {
    file.write(row.line().getBytes(StandardCharsets.US_ASCII));
  }

  @Override
  public void close() throws IOException {
    try (lock) {
      file.close();
    }
  }
}
