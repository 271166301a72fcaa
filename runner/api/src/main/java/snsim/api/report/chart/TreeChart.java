package snsim.api.report.chart;

import java.util.List;
import snsim.api.report.chart.Canvas.Anchor;

/**
 * A tree of labelled boxes, with its root at the top. It grows as wide as its leaves need.
 *
 * @param boxes each after its children, so that the last is the root
 */
public record TreeChart(String title, List<Box> boxes) implements Chart {
  private static final double BOX_WIDTH = 188;
  private static final double GAP = 16;
  private static final double TEXT_LINE_HEIGHT = 16;
  private static final double LEVEL_GAP = 24;

  /**
   * One node of the tree.
   *
   * @param colour which colour marks it, from 0
   * @param children their places in the list of boxes
   */
  public record Box(String name, List<String> lines, int colour, List<Integer> children) {}

  @Override
  public String svg() {
    double[] columns = new double[boxes.size()];
    int[] depths = new int[boxes.size()];
    int leaves = boxes.isEmpty() ? 0 : place(boxes.size() - 1, 0, columns, depths);
    int levels = 0;
    double height = 0;
    for (int i = 0; i < depths.length; i++) {
      levels = Math.max(levels, depths[i] + 1);
      height = Math.max(height, (boxes.get(i).lines.size() + 1) * TEXT_LINE_HEIGHT + 14);
    }
    double needed = leaves * (BOX_WIDTH + GAP) - GAP;
    double width = Math.max(Canvas.WIDTH, needed + 2 * Canvas.MARGIN);
    Canvas canvas = new Canvas(title, width, Canvas.TOP + levels * (height + LEVEL_GAP) - 8);
    double first = (width - needed + BOX_WIDTH) / 2;
    for (int i = 0; i < depths.length; i++) {
      double x = first + columns[i] * (BOX_WIDTH + GAP);
      double y = Canvas.TOP + depths[i] * (height + LEVEL_GAP);
      SvgPath links = new SvgPath();
      for (int child : boxes.get(i).children) {
        links.move(x, y + height).down(LEVEL_GAP / 2);
        links.across((columns[child] - columns[i]) * (BOX_WIDTH + GAP)).down(LEVEL_GAP / 2);
      }
      canvas.stroke(links, Palette.RULE, 1.5);
      draw(canvas, boxes.get(i), x, y, height);
    }
    return canvas.finish();
  }

  /** Puts a subtree's leaves in the next columns, and returns the first column still free. */
  private int place(int index, int column, double[] columns, int[] depths) {
    List<Integer> children = boxes.get(index).children;
    if (children.isEmpty()) {
      columns[index] = column;
      return column + 1;
    }
    int next = column;
    for (int child : children) {
      depths[child] = depths[index] + 1;
      next = place(child, next, columns, depths);
    }
    columns[index] = (columns[children.get(0)] + columns[children.get(children.size() - 1)]) / 2;
    return next;
  }

  private static void draw(Canvas canvas, Box box, double x, double y, double height) {
    double left = x - BOX_WIDTH / 2;
    canvas.box(left, y, BOX_WIDTH, height, Palette.WASH);
    canvas.box(left, y, 4, height, Palette.series(box.colour));
    canvas.markup().open("g").attr("font-weight", "bold");
    canvas.name(left + 12, y + 15, Anchor.START, BOX_WIDTH - 28, box.name);
    canvas.markup().close();
    for (int line = 0; line < box.lines.size(); line++) {
      double middle = y + 15 + (line + 1) * TEXT_LINE_HEIGHT;
      canvas.name(left + 12, middle, Anchor.START, BOX_WIDTH - 12, box.lines.get(line));
    }
  }
}
