package snsim.api.report.chart;

import java.util.List;

/** Named spans of time, one to a row. */
public record TimelineChart(String title, Axis axis, List<Span> spans) implements Chart {
  /**
   * One row.
   *
   * @param colour which colour it takes, from 0
   * @param note written after it
   */
  public record Span(String name, double from, double to, int colour, String note) {}

  @Override
  public String svg() {
    ValueRange extent = new ValueRange().include(0);
    spans.forEach(span -> extent.include(span.to));
    double notesWidth = TextWidth.widest(spans.stream().map(Span::note));
    Scale scale = Scale.fit(axis, extent);
    RowLayout layout = new RowLayout(spans.stream().map(Span::name).toList(), notesWidth);
    Canvas canvas = layout.draw(title, axis, scale, new Legend());
    double height = layout.barHeight();
    for (int row = 0; row < spans.size(); row++) {
      Span span = spans.get(row);
      double left = layout.frame().x(scale, span.from);
      double width = Math.max(1.5, layout.frame().x(scale, span.to) - left);
      canvas.box(left, layout.middle(row) - height / 2, width, height, Palette.series(span.colour));
      layout.note(canvas, row, span.note);
    }
    return canvas.finish();
  }
}
