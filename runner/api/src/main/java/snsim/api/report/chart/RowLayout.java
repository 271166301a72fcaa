package snsim.api.report.chart;

import java.util.List;
import snsim.api.report.chart.Canvas.Anchor;

/** The layout of a chart that has one named row for each item, and values across. */
final class RowLayout {
  private static final double WIDEST_NAME = 250;

  private final List<String> names;
  private final double pitch;
  private final double nameWidth;
  private final PlotFrame frame;

  /** Lays out the rows, keeping {@code notesWidth} free on their right. */
  RowLayout(List<String> names, double notesWidth) {
    this.names = names;
    pitch = names.size() > 12 ? 19 : 28;
    nameWidth = Math.min(WIDEST_NAME, TextWidth.widest(names.stream()));
    double right = Canvas.WIDTH - 24 - notesWidth;
    double bottom = Canvas.TOP + pitch * names.size() + 4;
    frame = new PlotFrame(Canvas.MARGIN + nameWidth + 10, Canvas.TOP, right, bottom);
  }

  PlotFrame frame() {
    return frame;
  }

  double middle(int row) {
    return frame.top() + (row + 0.5) * pitch;
  }

  double barHeight() {
    return pitch * 0.72;
  }

  /** Starts the chart with all but its data. */
  Canvas draw(String title, Axis axis, Scale scale, Legend legend) {
    double legendTop = frame.bottom() + PlotFrame.AXIS_HEIGHT;
    Canvas canvas = new Canvas(title, legendTop + legend.height());
    frame.drawVerticalGrid(canvas, scale);
    frame.drawBottomAxis(canvas, axis, scale);
    for (int row = 0; row < names.size(); row++) {
      canvas.name(frame.left() - 10, middle(row), Anchor.END, nameWidth, names.get(row));
    }
    legend.draw(canvas, legendTop);
    return canvas;
  }

  /** Writes a few words to the right of a row. */
  void note(Canvas canvas, int row, String note) {
    canvas.text(Canvas.WIDTH - Canvas.MARGIN, middle(row), Anchor.END, Palette.INK, note);
  }

  /** Writes, in place of a row's data, why it has none. */
  void explainMissing(Canvas canvas, int row, String why) {
    canvas.cross(frame.left() + 10, middle(row), Palette.MUTED);
    canvas.text(frame.left() + 20, middle(row), Anchor.START, Palette.MUTED, why);
  }
}
