package org.initio.editor.notebook;

import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.initio.editor.model.Wording;
import org.initio.engine.molecule.Units;
import org.initio.plugin.notebook.NotebookEntry;
import org.initio.plugin.write.Columns;
import org.initio.plugin.write.Grid;

/** How entries read in the list, in tables and in a report. */
final class EntryText {
  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm", Locale.ROOT);

  private EntryText() {}

  static String count(int entries) {
    return entries + (entries == 1 ? " entry" : " entries");
  }

  /** In the user's time zone. */
  static String time(NotebookEntry entry) {
    return TIME.format(entry.made().atZone(ZoneId.systemDefault()));
  }

  /** Such as "H2O, opt, RHF/3-21G", without the subject if that is the name. */
  static String detail(NotebookEntry entry) {
    String subject = entry.name().equals(entry.subject()) ? "" : entry.subject() + ", ";
    return subject + entry.summary().job() + ", " + entry.summary().level();
  }

  /** With its unit. */
  static String energy(NotebookEntry entry) {
    double kcal = entry.energy() * Units.KCAL_MOL_PER_HARTREE;
    return switch (entry.kind()) {
      case RESULT -> Columns.fixed(entry.energy(), 5) + " Eh";
      case SCAN -> "range " + Columns.fixed(kcal, 1) + " kcal/mol";
      case REACTION -> Wording.change(kcal, 1) + " kcal/mol";
    };
  }

  /** Whether each word of the query is somewhere in the entry's row, in any letter case. */
  static boolean matches(NotebookEntry entry, String query) {
    String row =
        String.join(" ", entry.name(), detail(entry), time(entry)).toLowerCase(Locale.ROOT);
    return Stream.of(query.toLowerCase(Locale.ROOT).split("\\s+", -1)).allMatch(row::contains);
  }

  /** The window's numbered jobs, in the columns that scripts rely on. */
  static Grid jobTable(Entries entries) {
    Grid table = new Grid("rlllr", "#", "Molecule", "Level", "Job", "E, hartree");
    entries
        .jobs()
        .forEach(
            (number, entry) ->
                table.add(
                    number.toString(),
                    entry.subject(),
                    entry.summary().level(),
                    entry.summary().job(),
                    Columns.fixed(entry.energy(), 5)));
    return table;
  }

  static Grid table(List<NotebookEntry> chosen, Entries entries) {
    Grid table =
        new Grid(
            "rllllrrll",
            "#",
            "Name",
            "Of",
            "Level",
            "Job",
            "E, hartree",
            "ΔE, kcal/mol",
            "Made",
            "Id");
    for (NotebookEntry entry : chosen) {
      boolean total = entry.kind() == NotebookEntry.Kind.RESULT;
      table.add(
          entries.number(entry).map(Object::toString).orElse(""),
          entry.name(),
          entry.subject(),
          entry.summary().level(),
          entry.summary().job(),
          total ? Columns.fixed(entry.energy(), 6) : "",
          total ? "" : Wording.change(entry.energy() * Units.KCAL_MOL_PER_HARTREE, 2),
          time(entry),
          entry.id());
    }
    return table;
  }
}
