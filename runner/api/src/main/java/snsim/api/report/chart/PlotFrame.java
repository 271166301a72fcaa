package snsim.api.report.chart;

import java.util.List;
import snsim.api.report.chart.Canvas.Anchor;

/** The rectangle that holds a chart's data, and the axes around it. */
record PlotFrame(double left, double top, double right, double bottom) {
  /** The room that the horizontal axis takes below the frame. */
  static final double AXIS_HEIGHT = 46;

  private static final double WIDEST_TICK = 110;

  double x(Scale scale, double value) {
    return left + scale.fraction(value) * (right - left);
  }

  double y(Scale scale, double value) {
    return bottom - scale.fraction(value) * (bottom - top);
  }

  /** Draws the horizontal axis, leaving out labels that would touch. */
  void drawBottomAxis(Canvas canvas, Axis axis, Scale scale) {
    double room = (right - left) / Math.max(1, scale.ticks().size());
    double labelWidth = Math.min(scale.widestLabel(), Math.max(WIDEST_TICK, room - 8));
    SvgPath rule = new SvgPath().move(left, bottom).across(right - left);
    double previous = Double.NEGATIVE_INFINITY;
    for (Scale.Tick tick : scale.ticks()) {
      double x = x(scale, tick.value());
      if (x - previous >= labelWidth + 6) {
        double half = Math.min(labelWidth, TextWidth.width(tick.label())) / 2;
        double centre = Math.max(half, Math.min(x, Canvas.WIDTH - half));
        rule.move(x, bottom).down(4);
        canvas.name(centre, bottom + 14, Anchor.MIDDLE, labelWidth, tick.label());
        previous = x;
      }
    }
    canvas.stroke(rule, Palette.RULE, 1);
    String caption = TextWidth.fit(scale.caption(axis), right - left);
    canvas.text((left + right) / 2, bottom + 33, Anchor.MIDDLE, Palette.MUTED, caption);
  }

  /** Draws the vertical axis, with a grid line at each tick. */
  void drawLeftAxis(Canvas canvas, Axis axis, Scale scale) {
    SvgPath grid = new SvgPath();
    for (Scale.Tick tick : scale.ticks()) {
      double y = y(scale, tick.value());
      grid.move(left, y).across(right - left);
      canvas.text(left - 7, y, Anchor.END, Palette.INK, tick.label());
    }
    canvas.stroke(grid, Palette.GRID, 1);
    String caption = TextWidth.fit(scale.caption(axis), bottom - top + 60);
    canvas.upright(Canvas.MARGIN + 4, (top + bottom) / 2, caption);
  }

  void drawVerticalGrid(Canvas canvas, Scale scale) {
    SvgPath grid = new SvgPath();
    for (Scale.Tick tick : scale.ticks()) {
      grid.move(x(scale, tick.value()), top).down(bottom - top);
    }
    canvas.stroke(grid, Palette.GRID, 1);
  }

  /**
   * Draws the markers that lie on the axis, in order, with labels above the frame where they fit.
   */
  void drawMarkers(Canvas canvas, Scale scale, List<VerticalMarker> markers) {
    double taken = Double.NEGATIVE_INFINITY;
    for (VerticalMarker marker : markers) {
      if (marker.x() < scale.low() || marker.x() > scale.high()) {
        continue;
      }
      double x = x(scale, marker.x());
      SvgPath rule = new SvgPath().move(x, top - 3).down(bottom - top + 3);
      canvas.beginTip(marker.label());
      canvas.stroke(rule, Palette.PAPER, 1.2);
      canvas.dashed(rule, Palette.INK, 1.2);
      String label = TextWidth.fit(marker.label(), WIDEST_TICK);
      double half = TextWidth.width(label) / 2;
      double centre = Math.min(x, Canvas.WIDTH - half);
      if (centre - half > taken) {
        canvas.text(centre, top - 11, Anchor.MIDDLE, Palette.MUTED, label);
        taken = centre + half + 4;
      }
      canvas.endTip();
    }
  }
}
