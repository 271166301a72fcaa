package snsim.api.report.chart;

import java.util.Arrays;
import java.util.List;
import snsim.api.report.chart.Canvas.Anchor;
import snsim.api.report.markup.Markup;
import snsim.experiment.results.CountText;

/**
 * A fraction for each node over time. Neighbouring cells are averaged until the picture has at most
 * {@code resolution} rows and columns, so its size does not depend on the machine's.
 *
 * @param nodes how many nodes the rows cover, evenly
 * @param levels by row and then by equal period, from 0 to 1
 */
public record HeatMap(
    String title,
    int nodes,
    double fromSeconds,
    double toSeconds,
    double[][] levels,
    List<VerticalMarker> markers,
    int resolution)
    implements Chart {
  private static final int SHADES = 20;
  private static final double KEY_WIDTH = 76;

  @Override
  public String svg() {
    double top = Canvas.TOP + (markers.isEmpty() ? 6 : 18);
    double height = Math.max(44, Math.min(192, 16.0 * nodes));
    double left = 42 + TextWidth.width(CountText.of(nodes));
    PlotFrame frame = new PlotFrame(left, top, Canvas.WIDTH - KEY_WIDTH, top + height);
    Canvas canvas = new Canvas(title, frame.bottom() + PlotFrame.AXIS_HEIGHT);
    Axis time = Axis.of("Simulated time (s)", Axis.Spacing.TIGHT);
    Scale scale = Scale.fit(time, new ValueRange().include(fromSeconds).include(toSeconds));
    if (levels.length > 0 && levels[0].length > 0) {
      drawCells(canvas.markup(), frame);
    }
    frame.drawBottomAxis(canvas, time, scale);
    frame.drawMarkers(canvas, scale, markers);
    drawNodeAxis(canvas, frame);
    drawKey(canvas, frame);
    return canvas.finish();
  }

  /** To keep the file small, each shade is one path, and equal neighbours are one stroke. */
  private void drawCells(Markup svg, PlotFrame frame) {
    int rows = Math.min(resolution, levels.length);
    int columns = Math.min(resolution, levels[0].length);
    StringBuilder[] paths = new StringBuilder[SHADES + 1];
    Arrays.setAll(paths, shade -> new StringBuilder());
    for (int row = 0; row < rows; row++) {
      int start = 0;
      int shade = shade(row, rows, 0, columns);
      for (int column = 1; column <= columns; column++) {
        int next = column < columns ? shade(row, rows, column, columns) : -1;
        if (next != shade) {
          paths[shade].append('M').append(start).append(' ').append(row);
          paths[shade].append('h').append(column - start);
          start = column;
          shade = next;
        }
      }
    }
    svg.open("svg").attr("x", frame.left()).attr("y", frame.top());
    svg.attr("width", frame.right() - frame.left()).attr("height", frame.bottom() - frame.top());
    svg.attr("viewBox", "0 -0.5 " + columns + " " + rows).attr("preserveAspectRatio", "none");
    svg.attr("shape-rendering", "crispEdges");
    for (int shade = 0; shade <= SHADES; shade++) {
      if (!paths[shade].isEmpty()) {
        // The outline is digits and commands only, and too long to be worth escaping.
        String colour = Palette.ramp((double) shade / SHADES);
        svg.trusted("<path stroke=\"" + colour + "\" d=\"" + paths[shade] + "\"></path>");
      }
    }
    svg.close();
  }

  private int shade(int row, int rows, int column, int columns) {
    int periods = levels[0].length;
    int firstPeriod = column * periods / columns;
    int endPeriod = (column + 1) * periods / columns;
    double sum = 0;
    int cells = 0;
    for (int r = row * levels.length / rows; r < (row + 1) * levels.length / rows; r++) {
      for (int period = firstPeriod; period < endPeriod; period++) {
        sum += levels[r][period];
        cells++;
      }
    }
    return (int) Math.round(SHADES * Math.max(0, Math.min(1, sum / cells)));
  }

  private void drawNodeAxis(Canvas canvas, PlotFrame frame) {
    double pitch = (frame.bottom() - frame.top()) / nodes;
    Scale scale =
        Scale.fit(Axis.of("", Axis.Spacing.TIGHT), new ValueRange().include(0).include(nodes));
    for (Scale.Tick tick : scale.ticks()) {
      if (tick.value() < nodes && tick.value() == Math.rint(tick.value())) {
        double y = frame.top() + (tick.value() + 0.5) * pitch;
        canvas.text(frame.left() - 7, y, Anchor.END, Palette.INK, tick.label());
      }
    }
    canvas.upright(Canvas.MARGIN + 4, (frame.top() + frame.bottom()) / 2, "Node");
  }

  private static void drawKey(Canvas canvas, PlotFrame frame) {
    double step = (frame.bottom() - frame.top()) / (SHADES + 1);
    double x = frame.right() + 12;
    for (int shade = 0; shade <= SHADES; shade++) {
      double y = frame.top() + (SHADES - shade) * step;
      canvas.box(x, y, 12, step + (shade > 0 ? 1 : 0), Palette.ramp((double) shade / SHADES));
    }
    canvas.text(x + 17, frame.top() + 4, Anchor.START, Palette.INK, "100%");
    canvas.text(x + 17, (frame.top() + frame.bottom()) / 2, Anchor.START, Palette.INK, "50%");
    canvas.text(x + 17, frame.bottom() - 4, Anchor.START, Palette.INK, "0%");
  }
}
