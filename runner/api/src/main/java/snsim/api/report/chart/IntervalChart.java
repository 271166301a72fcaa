package snsim.api.report.chart;

import java.util.ArrayList;
import java.util.List;
import snsim.api.report.chart.Legend.Symbol;
import snsim.api.report.markup.FigureText;
import snsim.experiment.results.Estimate;

/**
 * Named values with error bars, one to a row, each with a reference value beside it.
 *
 * @param valueName what the values are, such as "simulated"
 * @param referenceName what the references are, such as "predicted" or "published"
 */
public record IntervalChart(
    String title, Axis axis, String valueName, String referenceName, List<Row> rows)
    implements Chart {

  /**
   * One value. An interval or a reference that is NaN is not drawn.
   *
   * @param whyMissing if not empty, it is written in place of the value and the reference
   */
  public record Row(String name, Estimate value, double reference, String whyMissing) {}

  @Override
  public String svg() {
    ValueRange extent = new ValueRange();
    List<String> names = new ArrayList<>();
    Legend legend = new Legend();
    double notesWidth = 0;
    for (Row row : rows) {
      names.add(row.name);
      extent.include(row.value).include(row.reference);
      notesWidth = Math.max(notesWidth, TextWidth.width(describe(row)));
      if (Double.isFinite(row.reference)) {
        legend.add(Symbol.MARKER, 0, valueName);
        legend.add(Symbol.HOLLOW_MARKER, 1, referenceName);
      }
    }
    Scale scale = Scale.fit(axis, extent);
    RowLayout layout = new RowLayout(names, notesWidth + 4);
    Canvas canvas = layout.draw(title, axis, scale, legend);
    for (int i = 0; i < rows.size(); i++) {
      Row row = rows.get(i);
      if (row.whyMissing.isEmpty()) {
        drawRow(canvas, layout.frame(), scale, row, layout.middle(i));
        layout.note(canvas, i, describe(row));
      } else {
        layout.excuse(canvas, i, row.whyMissing);
      }
    }
    return canvas.finish();
  }

  private String describe(Row row) {
    return axis.kind() == Axis.Kind.PERCENT
        ? FigureText.percent(row.value.mean())
        : FigureText.interval(row.value);
  }

  private static void drawRow(Canvas canvas, PlotFrame frame, Scale scale, Row row, double y) {
    if (Double.isFinite(row.reference)) {
      canvas.marker(frame.x(scale, row.reference), y, 1, true);
    }
    if (row.value.ci95() > 0) {
      double low = frame.x(scale, row.value.mean() - row.value.ci95());
      double high = frame.x(scale, row.value.mean() + row.value.ci95());
      SvgPath bar = new SvgPath().move(low, y).across(high - low);
      canvas.stroke(bar.move(low, y - 4).down(8).move(high, y - 4).down(8), Palette.series(0), 1.4);
    }
    if (Double.isFinite(row.value.mean())) {
      canvas.marker(frame.x(scale, row.value.mean()), y, 0, false);
    }
  }
}
