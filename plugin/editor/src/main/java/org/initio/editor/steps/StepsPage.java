package org.initio.editor.steps;

import java.awt.BorderLayout;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JSlider;
import org.initio.editor.panel.Page;
import org.initio.editor.panel.Ui;
import org.initio.editor.session.Session;
import org.initio.editor.widgets.ChartView;
import org.initio.editor.widgets.NamedPlot;
import org.initio.editor.widgets.SharedRoom;
import org.initio.editor.widgets.Widgets;

/** Energy and force during an optimisation, and a slider to replay it. */
final class StepsPage extends Page {
  private final ChartView energy;
  private final ChartView force;
  private final JSlider slider = new JSlider(0, 0, 0);
  private final JLabel place = Widgets.label("");
  private int shown = -1;
  private boolean refreshing;

  StepsPage(Ui ui, OptimisationSteps steps) {
    super(ui, "Steps");
    energy = new ChartView("Energy plot", steps.energy, 8, this::replay);
    force = new ChartView("Force plot", steps.force, 8, this::replay);
    JComponent energyPart = titled("Energy above the lowest step", steps.energy, energy);
    JComponent forcePart = titled("Largest force", steps.force, force);
    slider.setName("Replay");
    slider.getAccessibleContext().setAccessibleName("Replay");
    slider.addChangeListener(
        event -> {
          if (!refreshing) {
            replay(slider.getValue());
          }
        });
    JPanel content = new JPanel(new BorderLayout(0, Widgets.GAP / 2));
    content.add(new SharedRoom(energyPart, forcePart, 0.5));
    content.add(
        Widgets.lines(slider, Widgets.ends(place, ui.tableLinks(() -> steps.table))),
        BorderLayout.SOUTH);
    setContent(Widgets.padded(content));
  }

  @Override
  public void refresh() {
    Session session = ui.session();
    int count = session.steps().size();
    boolean running = session.isRunning();
    showIf(
        count > 0,
        ui.withoutResult(
            "Press Optimise. The energy and the force are plotted here as the atoms move, and a slider then replays the steps."));
    energy.refresh(running ? -1 : session.shownStep());
    force.refresh(running ? -1 : session.shownStep());
    refreshing = true;
    slider.setMaximum(Math.max(0, count - 1));
    if (shown != session.shownStep() && !slider.getValueIsAdjusting()) {
      slider.setValue(session.shownStep());
    }
    shown = session.shownStep();
    refreshing = false;
    slider.setEnabled(!running);
    String advice = shown == count - 1 ? ". Drag to replay." : ". The result is the last.";
    place.setText(running ? "Step " + count : "Step " + (shown + 1) + " of " + count + advice);
  }

  @Override
  protected int leastLines() {
    return 26;
  }

  @Override
  public boolean showsProgress() {
    return ui.session().steps().size() == 1;
  }

  @Override
  public boolean staysAfterJob() {
    return false;
  }

  private JComponent titled(String title, NamedPlot plot, ChartView chart) {
    JPanel part = new JPanel(new BorderLayout());
    part.add(Widgets.ends(Widgets.label(title), ui.plotLinks(plot)), BorderLayout.NORTH);
    part.add(chart);
    return part;
  }

  private void replay(int step) {
    if (!ui.session().isRunning()) {
      ui.send(new OptimisationSteps.ShowStep(step));
    }
  }
}
