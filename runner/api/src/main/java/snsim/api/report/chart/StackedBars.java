package snsim.api.report.chart;

import java.util.Arrays;
import java.util.List;
import snsim.api.report.chart.Canvas.Anchor;
import snsim.api.report.chart.Legend.Symbol;
import snsim.api.report.markup.FigureText;

/**
 * Horizontal bars, each divided into the same parts.
 *
 * @param parts the parts' names; one that is empty in every bar is left out of the legend
 */
public record StackedBars(String title, Axis axis, List<String> parts, List<Bar> bars)
    implements Chart {

  /**
   * One bar.
   *
   * @param values the size of each part; none at all for a bar that has no answer
   * @param note written after the bar, or in its place if it has no values
   */
  public record Bar(String name, double[] values, String note) {
    double total() {
      return Arrays.stream(values).reduce(0, Double::sum);
    }
  }

  @Override
  public String svg() {
    ValueRange extent = new ValueRange().include(0);
    bars.forEach(bar -> extent.include(bar.total()));
    double notesWidth =
        TextWidth.widest(bars.stream().filter(bar -> bar.values.length > 0).map(Bar::note));
    List<String> names = bars.stream().map(Bar::name).toList();
    RowLayout layout = new RowLayout(title, axis, extent, legend(), names, notesWidth);
    for (int row = 0; row < bars.size(); row++) {
      Bar bar = bars.get(row);
      if (bar.values.length == 0) {
        layout.explainMissing(row, bar.note);
      } else {
        drawBar(layout, row);
        layout.note(row, bar.note);
      }
    }
    return layout.canvas.finish();
  }

  private Legend legend() {
    Legend legend = new Legend();
    for (int part = 0; part < parts.size(); part++) {
      for (Bar bar : bars) {
        if (bar.values.length > 0 && bar.values[part] > 0) {
          legend.add(Symbol.BOX, part, parts.get(part));
        }
      }
    }
    return legend;
  }

  private void drawBar(RowLayout layout, int row) {
    Bar bar = bars.get(row);
    double y = layout.middle(row);
    double sum = 0;
    for (int part = 0; part < bar.values.length; part++) {
      double left = layout.x(sum);
      sum += bar.values[part];
      double width = layout.x(sum) - left;
      if (width >= 0.1) {
        String name = parts.get(part);
        String share = FigureText.percent(bar.values[part] / bar.total());
        layout.canvas.beginTip(name + ": " + share);
        layout.bar(row, left, Math.max(0.5, width - 1), part);
        String label = TextWidth.width(name + share) + 14 < width ? name + " " + share : name;
        if (TextWidth.width(label) + 6 < width) {
          layout.canvas.text(left + width / 2, y, Anchor.MIDDLE, Palette.textOn(part), label);
        }
        layout.canvas.endTip();
      }
    }
  }
}
