package org.initio.plugin.atom;

import org.initio.engine.atomic.AtomSolution;
import org.initio.engine.context.BadInputException;

/** The ways to write a solved atom. */
public enum AtomFormat {
  TXT,
  JSON,
  /** A plot of the radial distributions. */
  SVG,
  /** The points of that plot. */
  CSV;

  public static AtomFormat ofExtension(String extension) {
    for (AtomFormat format : values()) {
      if (format.name().equalsIgnoreCase(extension)) {
        return format;
      }
    }
    throw new BadInputException(
        "End the file's name in .txt or .json for the report, .svg for the radial plot or .csv for its points.");
  }

  public String text(AtomSolution atom) {
    return switch (this) {
      case TXT -> AtomReport.of(atom);
      case JSON -> AtomJson.of(atom);
      case SVG -> RadialCurves.svg(atom);
      case CSV -> RadialCurves.csv(atom);
    };
  }
}
