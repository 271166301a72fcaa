package snsim.api.report.chart;

import java.util.List;
import snsim.api.report.chart.Canvas.Anchor;

/** The layout of a chart that has one named row for each item, and values across. */
final class RowLayout {
  private static final double WIDEST_NAME = 250;

  private final double pitch;
  private final PlotFrame frame;
  private final Scale scale;
  final Canvas canvas;

  /** Draws all but the data, keeping {@code notesWidth} free on the right of the rows. */
  RowLayout(
      String title,
      Axis axis,
      ValueRange values,
      Legend legend,
      List<String> names,
      double notesWidth) {
    pitch = names.size() > 12 ? 19 : 28;
    scale = Scale.fit(axis, values);
    double nameWidth = Math.min(WIDEST_NAME, TextWidth.widest(names.stream()));
    double right = Canvas.WIDTH - 24 - notesWidth;
    double bottom = Canvas.TOP + pitch * names.size() + 4;
    frame = new PlotFrame(Canvas.MARGIN + nameWidth + 10, Canvas.TOP, right, bottom);
    canvas = new Canvas(title, bottom + PlotFrame.AXIS_HEIGHT + legend.height());
    frame.drawVerticalGrid(canvas, scale);
    frame.drawBottomAxis(canvas, axis, scale);
    for (int row = 0; row < names.size(); row++) {
      canvas.name(frame.left() - 10, middle(row), Anchor.END, nameWidth, names.get(row));
    }
    legend.draw(canvas, bottom + PlotFrame.AXIS_HEIGHT);
  }

  double x(double value) {
    return frame.x(scale, value);
  }

  double middle(int row) {
    return frame.top() + (row + 0.5) * pitch;
  }

  void bar(int row, double left, double width, int colour) {
    double height = pitch * 0.72;
    canvas.box(left, middle(row) - height / 2, width, height, Palette.series(colour));
  }

  /** Writes a few words to the right of a row. */
  void note(int row, String note) {
    canvas.text(Canvas.WIDTH - Canvas.MARGIN, middle(row), Anchor.END, Palette.INK, note);
  }

  /** Writes, in place of a row's data, why it has none. */
  void explainMissing(int row, String why) {
    canvas.cross(frame.left() + 10, middle(row), Palette.MUTED);
    canvas.text(frame.left() + 20, middle(row), Anchor.START, Palette.MUTED, why);
  }
}
