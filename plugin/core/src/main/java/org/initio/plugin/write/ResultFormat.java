package org.initio.plugin.write;

import java.nio.file.Path;
import java.util.StringJoiner;
import org.initio.engine.context.BadInputException;
import org.initio.plugin.files.FileName;
import org.initio.plugin.job.JobResult;

/** The ways to write a result. In each, the texts of several results may simply be joined. */
public enum ResultFormat {
  JSON("json"),
  XYZ("xyz"),
  REPORT("txt");

  private final String extension;

  ResultFormat(String extension) {
    this.extension = extension;
  }

  /** Refuses, with a {@link BadInputException}, an extension that is none of these. */
  public static ResultFormat of(Path file) {
    StringJoiner known = new StringJoiner(", ");
    for (ResultFormat format : values()) {
      if (format.extension.equals(FileName.of(file).extension())) {
        return format;
      }
      known.add("." + format.extension);
    }
    throw new BadInputException(
        "The name "
            + file
            + " does not say which format to write. End it in one of "
            + known
            + ".");
  }

  /** Whole lines, each ended by a line feed. */
  public String text(JobResult job) {
    return switch (this) {
      case JSON -> ResultJson.of(job);
      case XYZ -> XyzText.of(job.result());
      case REPORT -> Report.of(job);
    };
  }
}
