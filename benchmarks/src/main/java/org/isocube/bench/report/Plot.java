package org.isocube.bench.report;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.Rectangle;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.io.IOException;
import java.io.StringWriter;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.batik.svggen.SVGGraphics2D;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.Axis;
import org.jfree.chart.axis.AxisLocation;
import org.jfree.chart.axis.CategoryAxis;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.CategoryPlot;
import org.jfree.chart.plot.PlotOrientation;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.category.LineAndShapeRenderer;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.util.ShapeUtils;
import org.jfree.chart.util.SortOrder;
import org.jfree.data.category.DefaultCategoryDataset;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;

/** A chart whose values are on a logarithmic axis, drawn by JFreeChart as SVG. */
public abstract class Plot {
  private static final int WIDTH = 860;
  private static final Font TEXT = new Font(Font.SANS_SERIF, Font.PLAIN, 12);
  private static final Color GRID = new Color(0xdddddd);

  /** Okabe and Ito's palette, which the colour-blind can tell apart. */
  private static final int[] COLOURS = {0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7, 0xe69f00, 0x56b4e9};

  private static final Shape[] SHAPES = {
    new Ellipse2D.Double(-4.5, -4.5, 9, 9),
    ShapeUtils.createDiamond(5.5f),
    ShapeUtils.createUpTriangle(4.5f),
    new Rectangle(-4, -4, 8, 8),
    ShapeUtils.createDownTriangle(4.5f)
  };

  private final String title;

  private Plot(String title) {
    this.title = title;
  }

  public String title() {
    return title;
  }

  abstract org.jfree.chart.plot.Plot draw();

  abstract int height();

  /** A minimal JDK lacks the libraries or the fonts, and says so in several ways. */
  static boolean hasFonts() {
    try {
      return TEXT.canDisplay('a');
    } catch (LinkageError | InternalError | RuntimeException e) {
      return false;
    }
  }

  public String svg() throws IOException {
    JFreeChart chart = new JFreeChart(title, TEXT.deriveFont(Font.BOLD, 15), draw(), true);
    chart.setPadding(new RectangleInsets(8, 8, 4, 8));
    chart.setBackgroundPaint(Color.WHITE);
    chart.getLegend().setItemFont(TEXT);
    // The viewer's font may be wider than the one that was measured.
    chart.getLegend().setItemLabelPadding(new RectangleInsets(2, 2, 2, 16));
    SVGGraphics2D canvas;
    try {
      canvas =
          new SVGGraphics2D(
              DocumentBuilderFactory.newInstance().newDocumentBuilder().newDocument());
    } catch (ParserConfigurationException e) {
      throw new IOException(e);
    }
    canvas.setSVGCanvasSize(new Dimension(WIDTH, height()));
    chart.draw(canvas, new Rectangle(WIDTH, height()));
    StringWriter text = new StringWriter();
    canvas.stream(text, false);
    return text.toString();
  }

  private static Color colour(int index) {
    return new Color(COLOURS[index % COLOURS.length]);
  }

  private static <A extends Axis> A styled(A axis) {
    axis.setLabelFont(TEXT);
    axis.setTickLabelFont(TEXT);
    return axis;
  }

  private static LogAxis logAxis(String label, int base) {
    LogAxis axis = styled(new LogAxis(label));
    axis.setBase(base);
    axis.setTickUnit(new NumberTickUnit(1));
    axis.setNumberFormatOverride(
        new DecimalFormat("#,##0.####", DecimalFormatSymbols.getInstance(Locale.ROOT)));
    return axis;
  }

  /** One line for each name, with a mark for each series that has a value there. */
  public static final class Dots extends Plot {
    private final DefaultCategoryDataset values = new DefaultCategoryDataset();
    private final String unit;

    public Dots(String title, String unit) {
      super(title);
      this.unit = unit;
    }

    public void add(String series, String name, double value) {
      values.addValue(value, series, name);
    }

    @Override
    CategoryPlot draw() {
      LineAndShapeRenderer marks = new LineAndShapeRenderer(false, true);
      for (int series = 0; series < values.getRowCount(); series++) {
        marks.setSeriesPaint(series, colour(series));
        marks.setSeriesShape(series, SHAPES[series % SHAPES.length]);
      }
      CategoryAxis names = styled(new CategoryAxis());
      names.setCategoryMargin(0);
      names.setLowerMargin(0.01);
      names.setUpperMargin(0.01);
      CategoryPlot plot = new CategoryPlot(values, names, logAxis(unit, 10), marks);
      plot.setOrientation(PlotOrientation.HORIZONTAL);
      plot.setRangeAxisLocation(AxisLocation.BOTTOM_OR_LEFT);
      plot.setRowRenderingOrder(SortOrder.DESCENDING);
      plot.setDomainGridlinesVisible(true);
      plot.setDomainGridlinePaint(GRID);
      plot.setRangeGridlinePaint(Color.GRAY);
      return plot;
    }

    @Override
    int height() {
      return 130 + 20 * values.getColumnCount();
    }
  }

  /** For each subject, in its own colour, a line and separate marks. */
  public static final class Curves extends Plot {
    private record Key(String subject, boolean line) {}

    private final Map<Key, XYSeries> series = new LinkedHashMap<>();
    private final List<String> subjects = new ArrayList<>();
    private final ValueAxis across;
    private final String unit;

    /** If the numbers across the plot double, their axis is logarithmic too. */
    public Curves(String title, String across, boolean doubling, String unit) {
      super(title);
      this.across = doubling ? logAxis(across, 2) : styled(new NumberAxis(across));
      this.unit = unit;
    }

    public void line(String subject, double x, double y) {
      add(new Key(subject, true), x, y);
    }

    public void mark(String subject, double x, double y) {
      add(new Key(subject, false), x, y);
    }

    private void add(Key key, double x, double y) {
      if (!subjects.contains(key.subject)) {
        subjects.add(key.subject);
      }
      // The names of series must differ, though only one of a subject's is in the legend.
      series.computeIfAbsent(key, k -> new XYSeries(k.subject + (k.line ? "" : " "))).add(x, y);
    }

    @Override
    XYPlot draw() {
      XYSeriesCollection all = new XYSeriesCollection();
      XYLineAndShapeRenderer pen = new XYLineAndShapeRenderer();
      series.forEach(
          (key, points) -> {
            int index = all.getSeriesCount();
            int subject = subjects.indexOf(key.subject);
            all.addSeries(points);
            pen.setSeriesPaint(index, subject < COLOURS.length ? colour(subject) : Color.GRAY);
            pen.setSeriesShape(index, SHAPES[subject % SHAPES.length]);
            pen.setSeriesStroke(index, new BasicStroke(1.8f));
            pen.setSeriesVisibleInLegend(
                index, key.line || !series.containsKey(new Key(key.subject, true)));
            pen.setSeriesLinesVisible(index, key.line);
            pen.setSeriesShapesVisible(index, !key.line);
          });
      XYPlot plot = new XYPlot(all, across, logAxis(unit, 10), pen);
      plot.setDomainGridlinePaint(GRID);
      plot.setRangeGridlinePaint(Color.GRAY);
      return plot;
    }

    @Override
    int height() {
      return 440 + 10 * subjects.size();
    }
  }
}
