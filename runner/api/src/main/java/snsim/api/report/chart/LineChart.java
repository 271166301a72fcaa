package snsim.api.report.chart;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import snsim.api.report.chart.Curve.CurvePoint;
import snsim.api.report.chart.Curve.Style;
import snsim.api.report.chart.Legend.Symbol;
import snsim.api.report.markup.FigureText;

/** Curves with error bars. A point without an answer is a cross above the plot, off the scale. */
public record LineChart(
    String title, Axis x, Axis y, List<Curve> series, List<VerticalMarker> markers)
    implements Chart {
  private static final double PLOT_HEIGHT = 250;
  private static final double LABEL_STRIP_HEIGHT = 20;

  /** A curve with more points than this is only a line, because symbols would hide it. */
  private static final int MOST_DRAWN_POINTS = 50;

  /** Creates a chart without vertical markers. */
  public LineChart(String title, Axis x, Axis y, List<Curve> series) {
    this(title, x, y, series, List.of());
  }

  private record PlotArea(Canvas canvas, PlotFrame frame, Scale across, Scale up) {
    double x(double value) {
      return frame.x(across, value);
    }

    double y(double value) {
      return frame.y(up, value);
    }
  }

  @Override
  public String svg() {
    ValueRange xs = new ValueRange();
    ValueRange ys = new ValueRange();

    points().forEach(point -> xs.include(point.x()));
    points().forEach(point -> ys.include(point.y()));
    boolean anyMissing = points().anyMatch(CurvePoint::isMissing);
    Scale up = Scale.fit(y, ys);
    Legend legend = legend();
    double top =
        Canvas.TOP + 8 + (anyMissing ? LABEL_STRIP_HEIGHT + 6 : 0) + (markers.isEmpty() ? 0 : 12);
    PlotFrame frame =
        new PlotFrame(42 + up.widestLabel(), top, Canvas.WIDTH - 24, top + PLOT_HEIGHT);
    double legendTop = frame.bottom() + PlotFrame.AXIS_HEIGHT;
    Canvas canvas = new Canvas(title, legendTop + legend.height());
    PlotArea plot = new PlotArea(canvas, frame, Scale.fit(x, xs), up);
    frame.drawLeftAxis(canvas, y, up);
    frame.drawBottomAxis(canvas, x, plot.across);
    frame.drawMarkers(canvas, plot.across, markers);
    for (Curve curve : series) {
      drawLine(plot, curve);
      drawPoints(plot, curve);
    }
    if (anyMissing) {
      drawMissing(plot);
    }
    legend.draw(canvas, legendTop);
    return canvas.finish();
  }

  private Stream<CurvePoint> points() {
    return series.stream().flatMap(curve -> curve.points().stream());
  }

  private Legend legend() {
    Legend legend = new Legend();
    for (Curve curve : series) {
      Symbol symbol =
          switch (curve.style()) {
            case MEASURED -> Symbol.MARKED_LINE;
            case REFERENCE -> Symbol.DASHED_LINE;
            case TRACE -> Symbol.LINE;
          };
      legend.add(symbol, curve.colour(), curve.name());
    }
    points()
        .forEach(
            point ->
                legend.add(
                    point.isMissing() ? Symbol.CROSS : Symbol.HOLLOW_MARKER, 0, point.mark()));
    return legend;
  }

  private static void drawLine(PlotArea plot, Curve curve) {
    SvgPath path = new SvgPath();
    double previous = Double.NaN;
    for (CurvePoint point : curve.points()) {
      if (Double.isFinite(point.y().mean())) {
        if (!Double.isFinite(previous)) {
          path.move(plot.x(point.x()), plot.y(point.y().mean()));
        }
        path.line(plot.x(point.x()), plot.y(point.y().mean()));
      }
      previous = point.y().mean();
    }
    String colour = Palette.series(curve.colour());
    if (curve.style() == Style.REFERENCE) {
      plot.canvas.dashed(path, colour, 1.4);
    } else {
      plot.canvas.stroke(path, colour, curve.style() == Style.TRACE ? 1.5 : 2);
    }
  }

  private static void drawPoints(PlotArea plot, Curve curve) {
    List<CurvePoint> points = curve.points();
    boolean marked = curve.style() == Style.MEASURED && points.size() <= MOST_DRAWN_POINTS;
    double cap = marked ? 3.5 : 0;
    SvgPath bars = new SvgPath();
    for (int i = 0; i < points.size(); i++) {
      CurvePoint point = points.get(i);
      if (!Double.isFinite(point.y().mean())) {
        continue;
      }
      double x = plot.x(point.x());
      double y = plot.y(point.y().mean());
      // No line reaches a point between two gaps, so it needs a shape of its own.
      boolean lone = !hasValue(points, i - 1) && !hasValue(points, i + 1);
      if (point.y().ci95() > 0) {
        double high = plot.y(point.y().mean() + point.y().ci95());
        double low = plot.y(point.y().mean() - point.y().ci95());
        bars.move(x, high).down(low - high);
        bars.move(x - cap, high).across(2 * cap).move(x - cap, low).across(2 * cap);
      }
      if (marked) {
        String value =
            FigureText.interval(point.y())
                + (point.mark().isEmpty() ? "" : " (" + point.mark() + ")");
        plot.canvas.beginTip(curve.name().isEmpty() ? value : curve.name() + ": " + value);
        plot.canvas.marker(x, y, curve.colour(), !point.mark().isEmpty());
        plot.canvas.endTip();
      } else if (lone && curve.style() == Style.REFERENCE) {
        plot.canvas.marker(x, y, curve.colour(), true);
      } else if (lone) {
        plot.canvas.box(x - 1.5, y - 1.5, 3, 3, Palette.series(curve.colour()));
      }
    }
    plot.canvas.stroke(bars, Palette.series(curve.colour()), 1.1);
  }

  private static boolean hasValue(List<CurvePoint> points, int index) {
    return index >= 0 && index < points.size() && Double.isFinite(points.get(index).y().mean());
  }

  private void drawMissing(PlotArea plot) {
    PlotFrame frame = plot.frame;
    plot.canvas.box(
        frame.left(), Canvas.TOP, frame.right() - frame.left(), LABEL_STRIP_HEIGHT, Palette.WASH);
    Map<Double, Integer> crossesAt = new HashMap<>();
    for (Curve curve : series) {
      for (CurvePoint point : curve.points()) {
        if (point.isMissing()) {
          int earlier = crossesAt.merge(point.x(), 1, Integer::sum) - 1;
          double inwards = plot.across.fraction(point.x()) > 0.5 ? -9 : 9;
          String name = curve.name().isEmpty() ? "" : curve.name() + ": ";
          plot.canvas.beginTip(name + point.mark());
          double centre = plot.x(point.x()) + earlier * inwards;
          plot.canvas.cross(
              centre, Canvas.TOP + LABEL_STRIP_HEIGHT / 2, Palette.series(curve.colour()));
          plot.canvas.endTip();
        }
      }
    }
  }
}
