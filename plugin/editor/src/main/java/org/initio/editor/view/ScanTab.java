package org.initio.editor.view;

import java.awt.BorderLayout;
import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import org.initio.editor.host.HostWindow;
import org.initio.editor.session.Plots;
import org.initio.editor.session.ScriptCalls;
import org.initio.editor.session.Selection;
import org.initio.editor.session.Session;
import org.initio.editor.session.Tables;
import org.initio.plugin.plot.Plot;
import org.initio.plugin.write.Columns;

/** Freezes or scans the coordinate of the selected atoms. */
final class ScanTab implements Tab {
  static final String TITLE = "Freeze/scan";

  private static final String ADVICE =
      "Select 1 atom, or 2 to 4 for a distance, angle or dihedral.";

  private final Workbench bench;
  private final HostWindow host;
  private final JTextField atoms = Widgets.field("Atoms", 8);
  private final JTextField from = Widgets.field("From", 4);
  private final JTextField to = Widgets.field("To", 4);
  private final JTextField points = Widgets.field("Points", 2);
  private final JTextField held = Widgets.field("Frozen value", 4);
  private final JCheckBox relaxed = Widgets.checkBox("Optimise the rest at each point", on -> {});
  private final JCheckBox picking;
  private final JLabel description = Widgets.label(ADVICE);
  private final JTextArea frozen = Widgets.paragraph("");
  private final JComponent frozenPart;
  private final JButton freeze;
  private final JButton scan;
  private final ChartView chart;
  private final JComponent chartPart;
  private final JPanel page;
  private Optional<String> selected = Optional.empty();
  private Optional<Selection> chosen = Optional.empty();

  ScanTab(Workbench bench, HostWindow host) {
    this.bench = bench;
    this.host = host;
    picking = Widgets.checkBox("Pick by clicking", host::setPicking);
    atoms.setToolTipText("Their numbers, such as 2,1,3. Jmol's selection fills this in.");
    held.setToolTipText("Leave it empty to keep the present value");
    relaxed.setSelected(true);
    freeze = Widgets.small("Freeze", "Hold this fixed in every optimisation", this::freeze);
    scan = Widgets.small("Run the scan", "Step this coordinate through the range", this::scan);
    frozenPart =
        Widgets.ends(
            frozen,
            Widgets.row(Widgets.link("Free all", "Hold nothing fixed", bench.call("unfreeze"))));
    chart =
        new ChartView(
            "Scan plot", 10, point -> bench.calls().run("point", Integer.toString(point + 1)));
    JLabel hint = Widgets.label("Click a point to see it.");
    hint.setForeground(Widgets.MUTED);
    chartPart = new JPanel(new BorderLayout());
    chartPart.add(chart);
    chartPart.add(
        Widgets.ends(
            hint, Widgets.row(bench.tableLinks(() -> Tables.SCAN), bench.plotLinks(Plots.SCAN))),
        BorderLayout.SOUTH);
    page =
        Widgets.padded(
            Widgets.column(
                Widgets.lines(
                    Widgets.row(Widgets.label("Atoms"), atoms, picking),
                    description,
                    Widgets.row(freeze, Widgets.label("at"), held),
                    frozenPart,
                    Widgets.row(
                        scan,
                        Widgets.label("from"),
                        from,
                        Widgets.label("to"),
                        to,
                        Widgets.label("in"),
                        points,
                        Widgets.label("points")),
                    relaxed),
                chartPart));
    offer(Optional.empty());
  }

  @Override
  public String title() {
    return TITLE;
  }

  @Override
  public JComponent component() {
    return page;
  }

  @Override
  public void refresh() {
    Session session = bench.session();
    List<String> all = session.frozen().descriptions();
    Widgets.update(frozen, "Frozen: " + String.join(", ", all));
    frozenPart.setVisible(!all.isEmpty());
    Optional<Plot> plot = Plots.SCAN.of(session);
    chartPart.setVisible(plot.isPresent());
    chart.show(
        plot,
        session
            .scan()
            .flatMap(record -> bench.outcome().map(record::placeOf))
            .orElse(OptionalInt.empty())
            .orElse(-1));
  }

  /** The editor announces no change of its selection, so call this often. */
  void followSelection() {
    if (page.isShowing()) {
      host.canvas()
          .whenIdle(
              () -> {
                Optional<String> now = Selection.onCanvas(bench.session()).map(Selection::numbers);
                if (!now.equals(selected)) {
                  selected = now;
                  atoms.setText(now.orElse(""));
                }
                offer(Selection.typed(bench.session(), atoms.getText()));
              });
    } else if (picking.isSelected()) {
      picking.setSelected(false);
      host.setPicking(false);
    }
  }

  private void offer(Optional<Selection> selection) {
    boolean coordinate = selection.filter(it -> it.size() > 1).isPresent();
    if (coordinate && !selection.map(Selection::numbers).equals(chosen.map(Selection::numbers))) {
      suggestRange(selection.orElseThrow());
    }
    chosen = selection;
    description.setText(selection.map(Selection::description).orElse(ADVICE));
    description.setForeground(selection.isPresent() ? Color.BLACK : Widgets.MUTED);
    freeze.setEnabled(selection.isPresent());
    Stream.of(scan, from, to, points, held, relaxed).forEach(part -> part.setEnabled(coordinate));
  }

  private void suggestRange(Selection selection) {
    double value =
        selection.size() == 2
            ? Math.rint(10 * selection.value()) / 10
            : 5 * Math.rint(selection.value() / 5);
    double[] range =
        switch (selection.size()) {
          case 2 -> new double[] {Math.max(0.5, value - 0.2), Math.max(0.5, value - 0.2) + 0.8, 9};
          case 3 -> new double[] {Math.max(5, value - 20), Math.max(5, value - 20) + 40, 9};
          default -> new double[] {value, value + 180, 13};
        };
    from.setText(Columns.brief(range[0]));
    to.setText(Columns.brief(range[1]));
    points.setText(Columns.brief(range[2]));
    held.setText("");
  }

  private void freeze() {
    String value = held.isEnabled() ? held.getText().strip().replace(',', '.') : "";
    chosen.ifPresent(
        selection ->
            bench
                .calls()
                .run("freeze", selection.numbers() + (value.isEmpty() ? "" : "=" + value)));
  }

  private void scan() {
    List<String> words =
        new ArrayList<>(
            List.of(
                "scan",
                atoms.getText(),
                from.getText(),
                to.getText(),
                points.getText(),
                ScriptCalls.ASK));
    if (!relaxed.isSelected()) {
      words.add("rigid");
    }
    bench.calls().run(words.toArray(String[]::new));
  }
}
