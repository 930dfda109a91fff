package org.initio.plugin.batch;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.initio.engine.theory.Integrals;
import org.initio.plugin.write.Csv;

/** The columns of a batch's CSV. A value that was not calculated is an empty cell. */
final class RowTable {
  private record Column(String heading, Function<Row, String> cell) {}

  private static final List<Column> COLUMNS =
      List.of(
          plain("index"),
          text("name"),
          plain("status"),
          text("formula"),
          plain("charge"),
          plain("multiplicity"),
          text("method"),
          text("basis"),
          text("point_group"),
          hartree("/energy_hartree"),
          new Column("dipole_debye", RowTable::dipole),
          new Column("homo_hartree", row -> frontier(row, true)),
          new Column("lumo_hartree", row -> frontier(row, false)),
          new Column("lowest_frequency_cm-1", row -> fixed(row, "/modes/0/frequency_cm-1", 1)),
          hartree("/thermochemistry/zero_point_energy_hartree"),
          hartree("/thermochemistry/enthalpy_hartree"),
          hartree("/thermochemistry/gibbs_energy_hartree"),
          text("source"),
          new Column("warnings", RowTable::warnings),
          text("error"),
          hartree("/thermochemistry/quasi_harmonic_gibbs_energy_hartree"),
          new Column("integrals", RowTable::integrals));

  private RowTable() {}

  static String heading() {
    return line(Column::heading);
  }

  static String of(Row row) {
    return line(column -> column.cell().apply(row));
  }

  private static String line(Function<Column, String> cell) {
    return COLUMNS.stream().map(cell).collect(Collectors.joining(",", "", "\n"));
  }

  private static Column plain(String field) {
    return new Column(field, row -> row.text("/" + field));
  }

  private static Column text(String field) {
    return new Column(field, row -> Csv.text(row.text("/" + field)));
  }

  private static Column hartree(String pointer) {
    return new Column(
        pointer.substring(pointer.lastIndexOf('/') + 1), row -> fixed(row, pointer, 8));
  }

  private static String fixed(Row row, String pointer, int decimals) {
    return number(row, pointer).map(value -> fixed(value, decimals)).orElse("");
  }

  private static String fixed(double value, int decimals) {
    return String.format(Locale.ROOT, "%." + decimals + "f", value);
  }

  private static Optional<Double> number(Row row, String pointer) {
    return Optional.ofNullable(row.values().get(pointer)).map(Double::valueOf);
  }

  /** A result that does not state its integrals had exact ones. */
  private static String integrals(Row row) {
    return row.status() == Status.DONE
        ? row.values().getOrDefault("/theory/integrals", Integrals.EXACT.keyword())
        : "";
  }

  private static String dipole(Row row) {
    return Stream.of(0, 1, 2)
        .flatMap(axis -> number(row, "/dipole_debye/" + axis).stream())
        .reduce(Math::hypot)
        .map(length -> fixed(length, 4))
        .orElse("");
  }

  /** The highest occupied or the lowest empty level, of either spin. */
  private static String frontier(Row row, boolean occupied) {
    List<Double> energies = new ArrayList<>();
    for (String list : List.of("/orbitals/", "/beta_orbitals/")) {
      for (int i = 0; row.values().containsKey(list + i + "/occupation"); i++) {
        if ((number(row, list + i + "/occupation").orElseThrow() > 0) == occupied) {
          number(row, list + i + "/energy_hartree").ifPresent(energies::add);
        }
      }
    }
    return energies.stream()
        .reduce(occupied ? Math::max : Math::min)
        .map(energy -> fixed(energy, 5))
        .orElse("");
  }

  private static String warnings(Row row) {
    return Csv.text(
        Stream.iterate(0, i -> i + 1)
            .map(i -> row.text("/warnings/" + i))
            .takeWhile(warning -> !warning.isEmpty())
            .collect(Collectors.joining(" ")));
  }
}
