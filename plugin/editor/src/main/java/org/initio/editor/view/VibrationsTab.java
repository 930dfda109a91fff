package org.initio.editor.view;

import java.awt.BorderLayout;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JTable;
import javax.swing.JTextArea;
import javax.swing.ListSelectionModel;
import org.initio.editor.session.Outcome;
import org.initio.editor.session.Session;
import org.initio.editor.session.Status;
import org.initio.editor.session.Wording;
import org.initio.engine.result.Mode;

/** The table of harmonic frequencies, whose selected row is animated on the canvas. */
final class VibrationsTab implements Tab {
  private final Session session;
  private final JPanel page = Widgets.padded(new JPanel(new BorderLayout(0, Widgets.GAP)));
  private final JTextArea hint = Widgets.paragraph("");
  private final JButton stop;
  private final TextTable modes =
      new TextTable("Vibrations", List.of("Mode", "Symmetry", "cm\u207B\u00B9", "IR, km/mol"));
  private Optional<Outcome> shown = Optional.empty();
  private OptionalInt animated = OptionalInt.empty();
  private boolean refreshing;

  VibrationsTab(Session session) {
    this.session = session;
    stop = Widgets.button("Stop the animation", () -> session.animate(OptionalInt.empty()));
    page.add(hint, BorderLayout.NORTH);
    page.add(modes.component());
    page.add(stop, BorderLayout.SOUTH);
    JTable table = modes.table();
    table.getColumnModel().getColumn(0).setPreferredWidth(45);
    table.setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
    table.getSelectionModel().addListSelectionListener(event -> rowChosen());
  }

  @Override
  public String title() {
    return "Vibrations";
  }

  @Override
  public JComponent component() {
    return page;
  }

  @Override
  public void refresh() {
    refreshing = true;
    List<Mode> list = session.outcome().map(Outcome::modes).orElse(List.of());
    if (!session.outcome().equals(shown)) {
      shown = session.outcome();
      modes.setRows(rows(list));
    }
    if (!session.animatedMode().equals(animated)) {
      animated = session.animatedMode();
      JTable table = modes.table();
      animated.ifPresentOrElse(
          row -> table.changeSelection(row, 0, false, false), table::clearSelection);
    }
    Widgets.update(hint, hint(list));
    modes.table().setEnabled(!(session.status() instanceof Status.Running));
    modes.component().setVisible(!list.isEmpty());
    stop.setVisible(!list.isEmpty());
    stop.setEnabled(animated.isPresent());
    refreshing = false;
  }

  private void rowChosen() {
    int row = modes.table().getSelectedRow();
    if (!refreshing && !modes.table().getSelectionModel().getValueIsAdjusting()) {
      session.animate(row < 0 ? OptionalInt.empty() : OptionalInt.of(row));
    }
  }

  private String hint(List<Mode> list) {
    if (shown.flatMap(outcome -> outcome.result().modes()).isEmpty()) {
      return "Optimise the geometry, then press Frequencies to list the vibrations here.";
    }
    if (list.isEmpty()) {
      return "A single atom has no vibrations.";
    }
    String advice = "Harmonic and unscaled. Click a row to see it move.";
    return list.get(0).wavenumber() < 0
        ? advice + " A frequency that ends in i is imaginary: the energy falls along that mode."
        : advice;
  }

  private static List<List<String>> rows(List<Mode> list) {
    List<List<String>> rows = new ArrayList<>();
    for (Mode mode : list) {
      rows.add(
          List.of(
              Integer.toString(rows.size() + 1),
              mode.symmetry(),
              Wording.wavenumber(mode),
              String.format(Locale.ROOT, "%.1f", mode.irIntensity())));
    }
    return rows;
  }
}
