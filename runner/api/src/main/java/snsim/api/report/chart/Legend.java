package snsim.api.report.chart;

import java.util.ArrayList;
import java.util.List;
import snsim.api.report.chart.Canvas.Anchor;

/** A chart's key: symbols with names, flowing in rows below the plot. */
final class Legend {
  private static final double ROW = 19;
  private static final double SYMBOL = 28;
  private static final double WIDEST = Canvas.WIDTH - 2 * Canvas.MARGIN - SYMBOL;

  /** What stands before a name. */
  enum Symbol {
    MARKED_LINE,
    LINE,
    DASHED_LINE,
    MARKER,
    HOLLOW_MARKER,
    BOX,
    CROSS
  }

  private record LegendItem(Symbol symbol, int colour, String name, double x, int row) {}

  private final List<LegendItem> entries = new ArrayList<>();
  private double nextX = Canvas.MARGIN;
  private int row;

  /** Adds an entry, unless it has no name or the same one is there. */
  void add(Symbol symbol, int colour, String name) {
    if (name.isEmpty()
        || entries.stream().anyMatch(each -> each.symbol == symbol && each.name.equals(name))) {
      return;
    }
    double width = SYMBOL + Math.min(WIDEST, TextWidth.width(name));
    if (nextX + width > Canvas.WIDTH - Canvas.MARGIN && !entries.isEmpty()) {
      nextX = Canvas.MARGIN;
      row++;
    }
    entries.add(new LegendItem(symbol, colour, name, nextX, row));
    nextX += width + 12;
  }

  double height() {
    return entries.isEmpty() ? 0 : (row + 1) * ROW + 8;
  }

  void draw(Canvas canvas, double top) {
    for (LegendItem entry : entries) {
      double y = top + (entry.row + 0.5) * ROW;
      drawSymbol(canvas, entry, y);
      canvas.name(entry.x + SYMBOL, y, Anchor.START, WIDEST, entry.name);
    }
  }

  private static void drawSymbol(Canvas canvas, LegendItem entry, double y) {
    String colour = Palette.series(entry.colour);
    SvgPath line = new SvgPath().move(entry.x, y).across(23);
    double middle = entry.x + 11.5;
    switch (entry.symbol) {
      case MARKED_LINE -> {
        canvas.stroke(line, colour, 2);
        canvas.marker(middle, y, entry.colour, false);
      }
      case LINE -> canvas.stroke(line, colour, 2);
      case DASHED_LINE -> canvas.dashed(line, colour, 1.4);
      case MARKER -> canvas.marker(middle + 4, y, entry.colour, false);
      case HOLLOW_MARKER -> canvas.marker(middle + 4, y, entry.colour, true);
      case BOX -> canvas.box(entry.x + 10, y - 6, 12, 12, colour);
      case CROSS -> canvas.cross(middle + 4, y, Palette.MUTED);
    }
  }
}
