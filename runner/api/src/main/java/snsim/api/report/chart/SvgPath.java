package snsim.api.report.chart;

import snsim.api.report.markup.FigureText;

/** Builds the outline of an SVG path. */
final class SvgPath {
  private final StringBuilder outline = new StringBuilder();

  SvgPath move(double x, double y) {
    return append('M', x).append(' ', y);
  }

  SvgPath line(double x, double y) {
    return append('L', x).append(' ', y);
  }

  SvgPath across(double distance) {
    return append('h', distance);
  }

  SvgPath down(double distance) {
    return append('v', distance);
  }

  String outline() {
    return outline.toString();
  }

  private SvgPath append(char prefix, double pixels) {
    outline.append(prefix).append(FigureText.oneDecimal(pixels));
    return this;
  }
}
