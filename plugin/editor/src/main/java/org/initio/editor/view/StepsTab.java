package org.initio.editor.view;

import java.awt.BorderLayout;
import java.awt.GridLayout;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JSlider;
import org.initio.editor.session.Plots;
import org.initio.editor.session.Session;
import org.initio.editor.session.Tables;

/** Energy and force during an optimisation, and a slider to replay it. */
final class StepsTab implements Tab {
  private final Workbench bench;
  private final ChartView energy;
  private final ChartView force;
  private final JSlider slider = new JSlider(0, 0, 0);
  private final JLabel place = Widgets.label("");
  private final Page page;
  private int shown = -1;
  private boolean refreshing;

  StepsTab(Workbench bench) {
    this.bench = bench;
    energy = new ChartView("Energy plot", 8, this::replay);
    force = new ChartView("Force plot", 8, this::replay);
    JPanel charts = new JPanel(new GridLayout(0, 1, 0, Widgets.GAP / 2));
    charts.add(titled("Energy above the lowest step", Plots.ENERGY, energy));
    charts.add(titled("Largest force", Plots.FORCE, force));
    slider.setName("Replay");
    slider.getAccessibleContext().setAccessibleName("Replay");
    slider.addChangeListener(
        event -> {
          if (!refreshing) {
            replay(slider.getValue());
          }
        });
    JPanel content = new JPanel(new BorderLayout(0, Widgets.GAP / 2));
    content.add(charts);
    content.add(
        Widgets.lines(slider, Widgets.ends(place, bench.tableLinks(() -> Tables.STEPS))),
        BorderLayout.SOUTH);
    page = new Page(content);
  }

  @Override
  public String title() {
    return "Steps";
  }

  @Override
  public JComponent component() {
    return page.component();
  }

  @Override
  public void refresh() {
    Session session = bench.session();
    int count = session.steps().size();
    boolean running = session.isRunning();
    page.show(
        count > 0,
        bench.withoutResult(
            "Press Optimise. The energy and the force are plotted here as the atoms move, and a slider then replays the steps."));
    energy.show(Plots.ENERGY.of(session), running ? -1 : session.shownStep());
    force.show(Plots.FORCE.of(session), running ? -1 : session.shownStep());
    refreshing = true;
    slider.setMaximum(Math.max(0, count - 1));
    if (shown != session.shownStep() && !slider.getValueIsAdjusting()) {
      slider.setValue(session.shownStep());
    }
    shown = session.shownStep();
    refreshing = false;
    slider.setEnabled(!running);
    place.setText(
        running
            ? "Step " + count
            : "Step "
                + (shown + 1)
                + " of "
                + count
                + (shown == count - 1 ? ". Drag to replay." : ". The result is the last."));
  }

  private JComponent titled(String title, Plots plot, ChartView chart) {
    JPanel part = new JPanel(new BorderLayout());
    part.add(Widgets.ends(Widgets.label(title), bench.plotLinks(plot)), BorderLayout.NORTH);
    part.add(chart);
    return part;
  }

  private void replay(int step) {
    if (!bench.session().isRunning()) {
      bench.calls().run("step", Integer.toString(step + 1));
    }
  }
}
