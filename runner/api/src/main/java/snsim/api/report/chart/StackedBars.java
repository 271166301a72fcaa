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
    Scale scale = Scale.fit(axis, extent);
    RowLayout layout = new RowLayout(bars.stream().map(Bar::name).toList(), notesWidth);
    Canvas canvas = layout.draw(title, axis, scale, legend());
    for (int row = 0; row < bars.size(); row++) {
      Bar bar = bars.get(row);
      if (bar.values.length == 0) {
        layout.explainMissing(canvas, row, bar.note);
      } else {
        drawBar(canvas, layout, scale, row);
        layout.note(canvas, row, bar.note);
      }
    }
    return canvas.finish();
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

  private void drawBar(Canvas canvas, RowLayout layout, Scale scale, int row) {
    Bar bar = bars.get(row);
    double y = layout.middle(row);
    double sum = 0;
    for (int part = 0; part < bar.values.length; part++) {
      double left = layout.frame().x(scale, sum);
      sum += bar.values[part];
      double width = layout.frame().x(scale, sum) - left;
      if (width >= 0.1) {
        String name = parts.get(part);
        String share = FigureText.percent(bar.values[part] / bar.total());
        canvas.beginTip(name + ": " + share);
        double height = layout.barHeight();
        canvas.box(left, y - height / 2, Math.max(0.5, width - 1), height, Palette.series(part));
        String label = TextWidth.width(name + share) + 14 < width ? name + " " + share : name;
        if (TextWidth.width(label) + 6 < width) {
          canvas.text(left + width / 2, y, Anchor.MIDDLE, Palette.textOn(part), label);
        }
        canvas.endTip();
      }
    }
  }
}
