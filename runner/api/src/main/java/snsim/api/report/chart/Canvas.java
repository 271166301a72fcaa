package snsim.api.report.chart;

import java.util.List;
import java.util.Locale;
import snsim.api.report.markup.FigureText;
import snsim.api.report.markup.Markup;

/** A titled SVG drawing, with the shapes that all charts share. */
final class Canvas {
  static final double WIDTH = 640;
  static final double MARGIN = 14;

  /** Where the drawing may start, below the title. */
  static final double TOP = 36;

  static final String DASHES = "5 4";

  private static final double TITLE_SCALE = 1.3;

  /** With seven shapes and eight colours, 56 series differ. The first seven differ even in grey. */
  private static final List<String> MARKERS =
      List.of(
          "m-3.8 0a3.8 3.8 0 1 0 7.6 0a3.8 3.8 0 1 0-7.6 0z",
          "m-3.4-3.4h6.8v6.8h-6.8z",
          "m0-4.8l4.4 8h-8.8z",
          "m0-4.8l4.8 4.8l-4.8 4.8l-4.8-4.8z",
          "m0 4.8l4.4-8h-8.8z",
          "m4.8 0l-8 4.4v-8.8z",
          "m-4.8 0l8 4.4v-8.8z");

  /** Which part of a text lies at its position. */
  enum Anchor {
    START,
    MIDDLE,
    END
  }

  private final Markup svg = new Markup();

  Canvas(String title, double height) {
    this(title, WIDTH, height);
  }

  Canvas(String title, double width, double height) {
    svg.open("svg").attr("xmlns", "http://www.w3.org/2000/svg");
    svg.attr(
        "viewBox", "0 0 " + FigureText.oneDecimal(width) + " " + FigureText.oneDecimal(height));
    svg.attr("width", width).attr("height", height).attr("role", "img").attr("aria-label", title);
    svg.attr("font-family", "Helvetica, Arial, sans-serif").attr("font-size", TextWidth.SIZE);
    box(0, 0, width, height, Palette.PAPER);
    svg.open("text").attr("x", MARGIN).attr("y", 22).attr("fill", Palette.INK);
    svg.attr("font-size", 14).attr("font-weight", "bold");
    svg.text(TextWidth.fit(title, (width - 2 * MARGIN) / TITLE_SCALE)).close();
  }

  /** Draws text whose middle is at the height {@code y}. */
  void text(double x, double y, Anchor anchor, String colour, String text) {
    svg.open("text").attr("x", x).attr("y", y + 4).attr("fill", colour);
    svg.attr("text-anchor", anchor.name().toLowerCase(Locale.ROOT)).text(text).close();
  }

  /** Draws a name, shortened to a width; the whole of it shows under the pointer. */
  void name(double x, double y, Anchor anchor, double width, String name) {
    String fitted = TextWidth.fit(name, width);
    if (fitted.equals(name)) {
      text(x, y, anchor, Palette.INK, name);
    } else {
      beginTip(name);
      text(x, y, anchor, Palette.INK, fitted);
      endTip();
    }
  }

  /** Draws text that reads upwards, centred on a point. */
  void upright(double x, double y, String text) {
    String centre = FigureText.oneDecimal(x) + " " + FigureText.oneDecimal(y);
    svg.open("g").attr("transform", "rotate(-90 " + centre + ")");
    text(x, y, Anchor.MIDDLE, Palette.MUTED, text);
    svg.close();
  }

  void box(double x, double y, double width, double height, String colour) {
    svg.open("rect").attr("x", x).attr("y", y).attr("width", width).attr("height", height);
    svg.attr("fill", colour).close();
  }

  void stroke(SvgPath path, String colour, double width) {
    startPath(path, colour, width).close();
  }

  void dashed(SvgPath path, String colour, double width) {
    startPath(path, colour, width).attr("stroke-dasharray", DASHES).close();
  }

  /** Draws a series' marker; a hollow one stands for a value that was not measured. */
  void marker(double x, double y, int series, boolean hollow) {
    String colour = Palette.series(series);
    svg.open("path").attr("d", new SvgPath().move(x, y).outline() + MARKERS.get(series % 7));
    svg.attr("fill", hollow ? "none" : colour).attr("stroke", colour).close();
  }

  /** Draws the cross that stands for a point without an answer. */
  void cross(double x, double y, String colour) {
    SvgPath path = new SvgPath().move(x - 4, y - 4).line(x + 4, y + 4).move(x - 4, y + 4);
    stroke(path.line(x + 4, y - 4), colour, 1.8);
  }

  /** Starts a group of shapes that show a text under the pointer. */
  void beginTip(String tip) {
    svg.open("g").element("title", tip);
  }

  void endTip() {
    svg.close();
  }

  /** Gives a chart the document itself, for shapes that it alone draws. */
  Markup markup() {
    return svg;
  }

  String finish() {
    return svg.finish();
  }

  private Markup startPath(SvgPath path, String colour, double width) {
    svg.open("path").attr("d", path.outline()).attr("fill", "none").attr("stroke", colour);
    return svg.attr("stroke-width", width).attr("stroke-linejoin", "round");
  }
}
