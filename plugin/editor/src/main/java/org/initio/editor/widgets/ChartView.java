package org.initio.editor.widgets;

import java.awt.BasicStroke;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.event.KeyEvent;
import java.awt.event.MouseEvent;
import java.awt.geom.Rectangle2D;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import javax.swing.JPanel;
import javax.swing.ToolTipManager;
import org.initio.plugin.plot.Plot;
import org.jfree.chart.ChartRenderingInfo;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jspecify.annotations.Nullable;

/** A plot in the panel. A click or an arrow key picks one of the points of its last series. */
public final class ChartView extends JPanel {
  private static final long serialVersionUID = 1;

  /** A click is mostly about the horizontal place: the side of a peak counts as the peak. */
  private static final double WEIGHT_OF_HEIGHT = 0.05;

  private final transient ChartRenderingInfo layout = new ChartRenderingInfo(null);
  private final transient NamedPlot source;
  private transient Optional<Plot> plot = Optional.empty();
  private @Nullable JFreeChart chart;
  private int chosen = -1;
  private int fontSize;

  /** The listener hears the place of the point, from 0. */
  public ChartView(String name, NamedPlot source, int lines, IntConsumer listener) {
    this.source = source;
    Widgets.makeInteractive(this, name);
    setPreferredSize(new Dimension(100, lines * Widgets.plainFont().getSize()));
    ToolTipManager.sharedInstance().registerComponent(this);
    Listeners.onClick(
        this, click -> nearest(click).map(this::nextAtSamePlace).ifPresent(listener::accept));
    Listeners.onKey(this, KeyEvent.VK_LEFT, 0, () -> step(-1, listener));
    Listeners.onKey(this, KeyEvent.VK_RIGHT, 0, () -> step(1, listener));
  }

  /** The chosen point is marked; there is none if it is negative. */
  public void refresh(int newChosen) {
    Optional<Plot> newPlot = source.plot();
    if (!newPlot.equals(plot) || newChosen != chosen) {
      plot = newPlot;
      chosen = newChosen;
      chart = null;
      repaint();
    }
  }

  @Override
  protected void paintComponent(Graphics graphics) {
    super.paintComponent(graphics);
    // Made only now, so that a page that is never opened costs nothing.
    if ((chart == null || fontSize != fittingFontSize()) && plot.isPresent()) {
      fontSize = fittingFontSize();
      chart =
          Charts.of(
              plot.get(), source.integerAxis(), Widgets.plainFont().deriveFont((float) fontSize));
      if (chosen >= 0 && chosen < points().size()) {
        chart
            .getXYPlot()
            .addDomainMarker(
                new ValueMarker(points().get(chosen).x(), Widgets.CHOSEN, new BasicStroke(1.5f)),
                org.jfree.chart.ui.Layer.BACKGROUND);
      }
    }
    if (chart != null) {
      Graphics2D copy = (Graphics2D) graphics.create();
      chart.draw(copy, new Rectangle(getSize()), layout);
      copy.dispose();
    }
  }

  /** The lettering grows with the plot, but more slowly. */
  private int fittingFontSize() {
    int usual = Widgets.plainFont().getSize();
    return Math.max(usual - 2, Math.min(usual + 3, Math.min(getWidth() / 40, getHeight() / 16)));
  }

  @Override
  public @Nullable String getToolTipText(MouseEvent pointer) {
    return nearest(pointer).map(place -> points().get(place).tip()).orElse(null);
  }

  private List<Plot.Point> points() {
    return plot.map(shown -> shown.series().get(shown.series().size() - 1).points())
        .orElse(List.of());
  }

  private Optional<Integer> nearest(MouseEvent pointer) {
    if (chart == null) {
      return Optional.empty();
    }
    XYPlot axes = chart.getXYPlot();
    Rectangle2D area = layout.getPlotInfo().getDataArea();
    ToDoubleFunction<Integer> distance =
        place -> {
          Plot.Point point = points().get(place);
          double x = axes.getDomainAxis().valueToJava2D(point.x(), area, axes.getDomainAxisEdge());
          double y = axes.getRangeAxis().valueToJava2D(point.y(), area, axes.getRangeAxisEdge());
          return Math.hypot(x - pointer.getX(), WEIGHT_OF_HEIGHT * (y - pointer.getY()));
        };
    return IntStream.range(0, points().size()).boxed().min(Comparator.comparingDouble(distance));
  }

  /** Further clicks on a degenerate peak go through its modes. */
  private int nextAtSamePlace(int place) {
    double x = points().get(place).x();
    List<Integer> together =
        IntStream.range(0, points().size())
            .filter(other -> Math.abs(points().get(other).x() - x) <= 1e-4 * Math.abs(x))
            .boxed()
            .toList();
    return together.get((together.indexOf(chosen) + 1) % together.size());
  }

  private void step(int rightwards, IntConsumer listener) {
    if (chart != null) {
      boolean falling =
          chart.getXYPlot().getDomainAxis().isInverted()
              || points().get(0).x() > points().get(points().size() - 1).x();
      listener.accept(
          Math.max(
              0, Math.min(points().size() - 1, chosen + (falling ? -rightwards : rightwards))));
    }
  }
}
