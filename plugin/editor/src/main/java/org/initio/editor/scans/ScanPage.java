package org.initio.editor.scans;

import java.awt.BorderLayout;
import java.awt.event.KeyEvent;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import javax.swing.Action;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import org.initio.editor.constraints.Constraints;
import org.initio.editor.constraints.Selection;
import org.initio.editor.host.HostWindow;
import org.initio.editor.jobs.JobOptions;
import org.initio.editor.model.Wording;
import org.initio.editor.panel.Page;
import org.initio.editor.panel.Section;
import org.initio.editor.panel.Ui;
import org.initio.editor.widgets.ChartView;
import org.initio.editor.widgets.Widgets;
import org.initio.plugin.scan.Scan;
import org.initio.plugin.scan.ScanParser;
import org.initio.plugin.write.Columns;

/** Freezes or scans the coordinate of the selected atoms. */
final class ScanPage extends Page {

  private static final String ADVICE =
      "Select 1 atom, or 2 to 4 for a distance, angle or dihedral.";

  private final Scans scans;
  private final Constraints constraints;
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
  private int timesBroughtBack;
  private Optional<String> selected = Optional.empty();
  private Optional<Selection> chosen = Optional.empty();

  ScanPage(Ui ui, Scans scans, Constraints constraints) {
    super(ui, "Freeze/scan");
    this.scans = scans;
    this.constraints = constraints;
    host = ui.host();
    picking = Widgets.checkBox("Pick by clicking", host::setPicking);
    atoms.setToolTipText("Their numbers, such as 2,1,3. Jmol's selection fills this in.");
    held.setToolTipText("Leave it empty to keep the present value");
    relaxed.setSelected(true);
    freeze = Widgets.small("Freeze", "Hold this fixed in every optimisation", this::freeze);
    scan = Widgets.small("Run the scan", "Step this coordinate through the range", this::scan);
    Runnable unfreeze = ui.sends(new Constraints.Unfreeze());
    frozenPart =
        Widgets.ends(frozen, Widgets.row(Widgets.link("Free all", "Hold nothing fixed", unfreeze)));
    chart =
        new ChartView("Scan plot", scans.plot, 10, point -> ui.send(new Scans.ShowPoint(point)));
    JLabel hint = Widgets.hint("Click a point to see it.");
    chartPart = new JPanel(new BorderLayout());
    chartPart.add(chart);
    chartPart.add(
        Widgets.ends(hint, Widgets.row(ui.tableLinks(() -> scans.table), ui.plotLinks(scans.plot))),
        BorderLayout.SOUTH);
    JPanel range =
        Widgets.row(
            scan,
            Widgets.label("from"),
            from,
            Widgets.label("to"),
            to,
            Widgets.label("in"),
            points,
            Widgets.label("points"));
    JPanel choice = Widgets.row(Widgets.label("Atoms"), atoms, picking);
    JPanel hold = Widgets.row(freeze, Widgets.label("at"), held);
    JPanel form = Widgets.lines(choice, description, hold, frozenPart, range, relaxed);
    setContent(Widgets.padded(Widgets.column(form, chartPart)));
    offer(Optional.empty());
    addMenuItems();
    ui.session().observe(this::comeForwardWithEarlierScan);
  }

  private void comeForwardWithEarlierScan() {
    if (timesBroughtBack != scans.timesBroughtBack()) {
      timesBroughtBack = scans.timesBroughtBack();
      ui.panel().turnTo(this);
    }
  }

  private void addMenuItems() {
    Runnable show = () -> ui.panel().goTo(this);
    Action open =
        ui.menu()
            .add(Section.MODEL, "Freeze or scan the selection", KeyEvent.VK_Z, show)
            .getAction();
    ui.menu().addToPopup(clicked -> Selection.onCanvas(ui.session()).map(selection -> open));
    Runnable hold = ui.sends(new Constraints.FreezeSelection(true));
    ui.menu().add(Section.MODEL, "Freeze the selected atoms in place", KeyEvent.VK_A, hold);
  }

  @Override
  public void refresh() {
    List<String> all = constraints.descriptions();
    Widgets.update(frozen, "Frozen: " + String.join(", ", all));
    frozenPart.setVisible(!all.isEmpty());
    chartPart.setVisible(scans.plot.plot().isPresent());
    Optional<OptionalInt> shown = scans.last().flatMap(it -> ui.outcome().map(it::placeOf));
    chart.refresh(shown.orElse(OptionalInt.empty()).orElse(-1));
  }

  @Override
  protected int leastLines() {
    return chartPart.isVisible() ? 26 : 14;
  }

  @Override
  public boolean showsProgress() {
    return scans.isScanning();
  }

  /** Follows the selection. */
  @Override
  public void poll() {
    if (component().isShowing()) {
      host.canvas()
          .whenIdle(
              () -> {
                Optional<String> now =
                    Selection.onCanvas(ui.session()).map(it -> Wording.numbers(it.atoms()));
                if (!now.equals(selected)) {
                  selected = now;
                  atoms.setText(now.orElse(""));
                }
                offer(Selection.typed(ui.session(), atoms.getText()));
              });
    } else if (picking.isSelected()) {
      picking.setSelected(false);
      host.setPicking(false);
    }
  }

  private void offer(Optional<Selection> selection) {
    boolean coordinate = selection.filter(it -> it.atoms().size() > 1).isPresent();
    if (coordinate && !selection.map(Selection::atoms).equals(chosen.map(Selection::atoms))) {
      suggestRange(selection.orElseThrow());
    }
    chosen = selection;
    description.setText(selection.map(Selection::description).orElse(ADVICE));
    description.setForeground(selection.isPresent() ? Widgets.TEXT : Widgets.MUTED);
    freeze.setEnabled(selection.isPresent());
    Stream.of(scan, from, to, points, held, relaxed).forEach(part -> part.setEnabled(coordinate));
  }

  private void suggestRange(Selection selection) {
    double value =
        selection.atoms().size() == 2
            ? Math.rint(10 * selection.value()) / 10
            : 5 * Math.rint(selection.value() / 5);
    double[] range =
        switch (selection.atoms().size()) {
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
    chosen.ifPresent(selection -> ui.send(new Constraints.Freeze(selection.atoms(), value)));
  }

  private void scan() {
    List<String> fields = Stream.of(atoms, from, to, points).map(JTextField::getText).toList();
    boolean relax = relaxed.isSelected();
    ui.sendParsed(
        () -> {
          Scan typed = ScanParser.ofScript(fields);
          return new Scans.RunScan(
              new Scan(typed.atoms(), typed.values(), relax), JobOptions.INTERACTIVE);
        });
  }
}
