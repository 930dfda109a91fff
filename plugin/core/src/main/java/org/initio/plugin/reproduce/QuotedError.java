package org.initio.plugin.reproduce;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.initio.plugin.literature.Quantity;
import org.initio.plugin.literature.Row;

/**
 * A mean absolute error against experiment that a paper states.
 *
 * @param unit "%" if each error is taken relative to experiment
 * @param quoted with the paper's digits
 * @param rows those that the mean covers, if they have an experimental value
 */
public record QuotedError(String subject, String unit, String quoted, Predicate<Row> rows) {
  /**
   * The same mean, worked out again.
   *
   * @param printed from the paper's tables, which do not always give what its text says
   */
  public record Mean(QuotedError error, int count, double printed, double ours) {}

  /** Empty unless every row of the mean was computed. */
  Optional<Mean> over(List<Row> wholePaper, List<Comparison> computed) {
    Predicate<Row> covered = rows.and(row -> row.experiment().isPresent());
    List<Comparison> sample =
        computed.stream().filter(c -> covered.test(c.row()) && c.ours().isPresent()).toList();
    int count = sample.size();
    if (count == 0 || count < wholePaper.stream().filter(covered).count()) {
      return Optional.empty();
    }
    double printed = 0;
    double ours = 0;
    for (Comparison comparison : sample) {
      Row row = comparison.row();
      double experiment = row.experiment().orElseThrow().doubleValue();
      double weight = (unit.equals("%") ? 100 / experiment : 1) / count;
      printed += weight * Math.abs(row.printed().orElseThrow().doubleValue() - experiment);
      ours += weight * Math.abs(comparison.ours().orElseThrow() - experiment);
    }
    return Optional.of(new Mean(this, count, printed, ours));
  }

  /** The rows of one table, or of every table if its name is empty, that use one basis. */
  static Predicate<Row> rowsOf(String table, String basis, Quantity quantity) {
    return row ->
        (table.isEmpty() || row.table().equals(table))
            && row.level().endsWith("/" + basis)
            && row.quantity().equals(quantity);
  }
}
