package org.initio.editor.widgets;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.geom.Ellipse2D;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.Locale;
import java.util.function.Function;
import org.initio.engine.context.BadInputException;
import org.initio.plugin.files.FileName;
import org.initio.plugin.files.TextFiles;
import org.initio.plugin.plot.Plot;
import org.jfree.chart.ChartUtils;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.title.TextTitle;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;

/** Plots as JFreeChart draws them, and as files. */
public final class Charts {
  private static final int FILE_WIDTH = 800;
  private static final int FILE_HEIGHT = 480;

  /** Pixels of a PNG for each one of the layout, which makes it sharp in print. */
  private static final int PNG_SCALE = 2;

  private Charts() {}

  /** In the colours of the theme. */
  public static JFreeChart of(Plot plot, boolean integerAxis, Font font) {
    return of(plot, integerAxis, font, colour -> colour);
  }

  private static JFreeChart of(
      Plot plot, boolean integerAxis, Font font, Function<ThemedColor, Color> ink) {
    boolean spectrum = plot.kind() == Plot.Kind.SPECTRUM;
    XYSeriesCollection data = new XYSeriesCollection();
    XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer();
    renderer.setDrawSeriesLineAsPath(true);
    for (Plot.Series given : plot.series()) {
      XYSeries series = new XYSeries(given.name(), false);
      given.points().forEach(point -> series.add(point.x(), point.y(), false));
      int index = data.getSeriesCount();
      double radius = spectrum ? 2 : 3;
      renderer.setSeriesPaint(index, ink.apply(Widgets.ACCENT));
      renderer.setSeriesStroke(
          index, new BasicStroke(1.3f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
      renderer.setSeriesShape(
          index, new Ellipse2D.Double(-radius, -radius, 2 * radius, 2 * radius));
      renderer.setSeriesLinesVisible(index, !spectrum || index == 0);
      renderer.setSeriesShapesVisible(index, !spectrum || index > 0);
      data.addSeries(series);
    }
    NumberAxis across = axis(plot.xLabel(), font, ink);
    NumberAxis up = axis(plot.yLabel(), font, ink);
    across.setAutoRangeIncludesZero(false);
    up.setAutoRangeIncludesZero(false);
    if (spectrum) {
      across.setInverted(true);
      across.setLowerMargin(0);
      across.setUpperMargin(0);
      // A molecule with no IR intensity must look flat, and not show its rounding errors.
      up.setRange(0, Math.max(1, 1.1 * data.getRangeUpperBound(false)));
    } else if (integerAxis) {
      across.setStandardTickUnits(NumberAxis.createIntegerTickUnits(Locale.ROOT));
    }
    XYPlot area = new XYPlot(data, across, up, renderer);
    area.setDomainGridlinesVisible(false);
    area.setRangeGridlinePaint(ink.apply(Widgets.GRID));
    area.setBackgroundPaint(null);
    area.setRangeGridlineStroke(new BasicStroke(1));
    area.setOutlineVisible(false);
    area.setInsets(new RectangleInsets(6, 3, 2, 10));
    JFreeChart chart = new JFreeChart(null, font, area, false);
    chart.setBackgroundPaint(ink.apply(Widgets.PAPER));
    return chart;
  }

  /** As SVG or PNG, by the end of the name. */
  public static void save(NamedPlot source, Path file) {
    String empty = "That plot is empty. Run the job that fills it first.";
    Plot plot = source.plot().orElseThrow(() -> new BadInputException(empty));

    if (FileName.of(file).extension().equals("svg")) {
      TextFiles.write(file, plot.svg(FILE_WIDTH, FILE_HEIGHT));
      return;
    }
    Font font = Widgets.plainFont().deriveFont(14f);
    JFreeChart chart = of(plot, source.integerAxis(), font, ThemedColor::onPaper);
    chart.setTitle(new TextTitle(plot.title(), font.deriveFont(Font.BOLD)));
    chart.setPadding(new RectangleInsets(8, 8, 8, 16));
    BufferedImage image =
        chart.createBufferedImage(
            PNG_SCALE * FILE_WIDTH, PNG_SCALE * FILE_HEIGHT, FILE_WIDTH, FILE_HEIGHT, null);
    TextFiles.write(file, out -> ChartUtils.writeBufferedImageAsPNG(out, image));
  }

  public static NumberAxis axis(String label, Font font) {
    return axis(label, font, colour -> colour);
  }

  private static NumberAxis axis(String label, Font font, Function<ThemedColor, Color> ink) {
    NumberAxis axis = new NumberAxis(label);
    axis.setLabelPaint(ink.apply(Widgets.TEXT));
    axis.setTickLabelPaint(ink.apply(Widgets.TEXT));
    axis.setAxisLinePaint(ink.apply(Widgets.MUTED));
    axis.setTickMarkPaint(ink.apply(Widgets.MUTED));
    axis.setLabelFont(font);
    axis.setTickLabelFont(font);
    axis.setLabelInsets(RectangleInsets.ZERO_INSETS);

    axis.setAutoRangeMinimumSize(0.01);
    axis.setNumberFormatOverride(
        new DecimalFormat("0.####", DecimalFormatSymbols.getInstance(Locale.ROOT)));
    return axis;
  }
}
