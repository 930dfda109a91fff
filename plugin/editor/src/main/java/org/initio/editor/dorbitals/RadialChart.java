package org.initio.editor.dorbitals;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.geom.Line2D;
import java.util.List;
import java.util.Map;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import org.initio.editor.widgets.Charts;
import org.initio.editor.widgets.Listeners;
import org.initio.editor.widgets.ThemedColor;
import org.initio.editor.widgets.Widgets;
import org.initio.engine.atomic.Subshell;
import org.initio.engine.molecule.Units;
import org.initio.plugin.atom.Analysis;
import org.initio.plugin.atom.RadialCurves;
import org.initio.plugin.write.Columns;
import org.jfree.chart.ChartPanel;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.RectangleAnchor;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;

/** The radial distributions of an analysis: dashed for the free atom if a field is shown too. */
final class RadialChart {
  /** From the palette of Okabe and Ito; 3d has the colour of its sphere. */
  private static final Map<Subshell, Color> COLOURS =
      Map.of(
          Subshell.S3,
          new ThemedColor(0x0072B2, 0x56B4E9),
          Subshell.P3,
          new Color(0x009E73),
          Subshell.D3,
          new ThemedColor(0xD55E00, 0xF07820),
          Subshell.S4,
          new Color(0xCC79A7),
          Subshell.P4,
          new Color(0xE69F00));

  private static final BasicStroke SOLID = new BasicStroke(1.8f);
  private static final BasicStroke DASHED =
      new BasicStroke(1.2f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {4, 3}, 0);

  private RadialChart() {}

  static JComponent of(Analysis analysis) {
    Font font = Widgets.plainFont().deriveFont(Widgets.plainFont().getSize2D() - 1);
    XYPlot plot = curves(analysis.curves());
    plot.setDomainAxis(Charts.axis("r / \u00C5", font));
    plot.setRangeAxis(Charts.axis("r\u00B2R\u00B2 / \u00C5\u207B\u00B9", font));
    plot.getDomainAxis().setUpperMargin(0);
    plot.setDomainGridlinesVisible(false);
    plot.setRangeGridlinesVisible(false);
    plot.setOutlineVisible(false);
    analysis
        .site()
        .meanBondLength()
        .ifPresent(bohr -> markBond(plot, bohr * Units.ANGSTROM_PER_BOHR, font));
    JFreeChart chart = new JFreeChart(null, font, plot, true);
    chart.setBackgroundPaint(Widgets.PAPER);
    plot.setBackgroundPaint(null);
    chart.getLegend().setBackgroundPaint(Widgets.PAPER);
    chart.getLegend().setItemPaint(Widgets.TEXT);
    chart.getLegend().setItemFont(font);
    chart.getLegend().setItemLabelPadding(new RectangleInsets(0, 2, 0, 6));
    ChartPanel view =
        new ChartPanel(chart, false, true, false, true, false) {
          @Override
          public Dimension getPreferredSize() {
            return new Dimension(100, Math.max(16 * font.getSize(), getWidth() / 2));
          }
        };
    view.setMaximumDrawWidth(Integer.MAX_VALUE);
    view.setMaximumDrawHeight(Integer.MAX_VALUE);
    Listeners.onResize(view, view::revalidate);
    view.setMinimumDrawWidth(0);
    view.setMinimumDrawHeight(0);
    view.setBorder(BorderFactory.createLineBorder(Widgets.LINE));
    view.getAccessibleContext().setAccessibleName("Radial distributions");
    return view;
  }

  private static XYPlot curves(List<RadialCurves.Curve> curves) {
    boolean withField = curves.stream().anyMatch(RadialCurves.Curve::inField);
    XYSeriesCollection data = new XYSeriesCollection();
    XYLineAndShapeRenderer lines = new XYLineAndShapeRenderer(true, false);
    // Drawn piece by piece, a dashed line would start its pattern anew at every point.
    lines.setDrawSeriesLineAsPath(true);
    lines.setLegendLine(new Line2D.Double(-9, 0, 9, 0));
    for (RadialCurves.Curve curve : curves) {
      XYSeries series = new XYSeries(curve.name());
      curve.points().forEach(point -> series.add(point.x(), point.y()));
      lines.setSeriesPaint(data.getSeriesCount(), COLOURS.get(curve.shell()));
      lines.setSeriesStroke(data.getSeriesCount(), withField && !curve.inField() ? DASHED : SOLID);
      data.addSeries(series);
    }
    return new XYPlot(data, null, null, lines);
  }

  private static void markBond(XYPlot plot, double length, Font font) {
    ValueMarker marker = new ValueMarker(length, Widgets.MUTED, new BasicStroke(1));
    marker.setLabel("bond " + Columns.fixed(length, 2) + " \u00C5");
    marker.setLabelFont(font);
    marker.setLabelPaint(Widgets.TEXT);
    marker.setLabelBackgroundColor(Widgets.PAPER);
    marker.setLabelAnchor(RectangleAnchor.TOP_RIGHT);
    marker.setLabelTextAnchor(TextAnchor.TOP_LEFT);
    plot.addDomainMarker(marker);
    plot.getDomainAxis()
        .setUpperBound(Math.max(plot.getDomainAxis().getUpperBound(), 1.5 * length));
  }
}
