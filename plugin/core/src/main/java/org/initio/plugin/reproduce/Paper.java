package org.initio.plugin.reproduce;

import java.util.List;
import java.util.function.Predicate;
import org.initio.plugin.literature.Row;

/** A paper whose tables can be computed afresh. {@link Papers} lists them. */
public interface Paper {
  /** As the command line spells it, such as "kaupp-1991". */
  String name();

  /** The authors, the year and the subject, on one line. */
  String title();

  /** How to compute each of the wanted rows, in the paper's order. Computes nothing itself. */
  List<Check> checks(Predicate<Row> wanted);

  /** The mean errors against experiment that the paper's text states. */
  default List<QuotedError> quotedErrors() {
    return List.of();
  }

  default List<Row> rows() {
    return checks(row -> true).stream().map(Check::row).toList();
  }
}
