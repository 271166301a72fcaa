package snsim.api.report.chart;

import java.util.List;
import snsim.api.report.chart.Legend.Symbol;
import snsim.api.report.markup.FigureText;
import snsim.experiment.results.Estimate;

/** Simulated values with error bars, one to a row, each with its prediction beside it. */
public record IntervalChart(String title, Axis axis, List<Row> rows) implements Chart {

  /**
   * One value. An interval or a prediction that is NaN is not drawn.
   *
   * @param mark if not empty, why the value cannot be relied on, or why there is none
   */
  public record Row(String name, Estimate value, double predicted, String mark) {}

  @Override
  public String svg() {
    ValueRange extent = new ValueRange();

    Legend legend = new Legend();

    for (Row row : rows) {

      extent.include(row.value).include(row.predicted);

      if (Double.isFinite(row.predicted)) {
        legend.add(Symbol.MARKER, 0, "simulated");
        legend.add(Symbol.HOLLOW_MARKER, 1, "predicted");
      }
    }
    List<String> names = rows.stream().map(Row::name).toList();
    double notesWidth = TextWidth.widest(rows.stream().map(this::describe));
    RowLayout layout = new RowLayout(title, axis, extent, legend, names, notesWidth + 4);
    for (int i = 0; i < rows.size(); i++) {
      Row row = rows.get(i);
      if (row.mark.isEmpty() || row.value.exists()) {
        drawRow(layout, row, layout.middle(i));
        layout.note(i, describe(row));
      } else {
        layout.explainMissing(i, row.mark);
      }
    }
    return layout.canvas.finish();
  }

  private String describe(Row row) {
    String value =
        axis.spacing() == Axis.Spacing.PERCENT
            ? FigureText.percent(row.value.mean())
            : FigureText.interval(row.value);
    return row.mark.isEmpty() || !row.value.exists() ? value : value + " (" + row.mark + ")";
  }

  private static void drawRow(RowLayout layout, Row row, double y) {
    Canvas canvas = layout.canvas;
    if (Double.isFinite(row.predicted)) {
      canvas.marker(layout.x(row.predicted), y, 1, true);
    }
    if (row.value.ci95() > 0) {
      double low = layout.x(row.value.mean() - row.value.ci95());
      double high = layout.x(row.value.mean() + row.value.ci95());
      SvgPath bar = new SvgPath().move(low, y).across(high - low);
      canvas.stroke(bar.move(low, y - 4).down(8).move(high, y - 4).down(8), Palette.series(0), 1.4);
    }
    if (Double.isFinite(row.value.mean())) {
      canvas.marker(layout.x(row.value.mean()), y, 0, false);
    }
  }
}
