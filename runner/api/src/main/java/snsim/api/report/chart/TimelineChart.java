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
    List<String> names = spans.stream().map(Span::name).toList();
    RowLayout layout = new RowLayout(title, axis, extent, new Legend(), names, notesWidth);
    for (int row = 0; row < spans.size(); row++) {
      Span span = spans.get(row);
      double left = layout.x(span.from);
      layout.bar(row, left, Math.max(1.5, layout.x(span.to) - left), span.colour);
      layout.note(row, span.note);
    }
    return layout.canvas.finish();
  }
}
