package snsim.api.report.chart;

import snsim.api.report.markup.FigureText;

/** Builds the outline of an SVG path. */
final class SvgPath {
  private final StringBuilder outline = new StringBuilder();

  SvgPath move(double x, double y) {
    return step('M', x, y);
  }

  SvgPath line(double x, double y) {
    return step('L', x, y);
  }

  SvgPath across(double distance) {
    outline.append('h').append(FigureText.oneDecimal(distance));
    return this;
  }

  SvgPath down(double distance) {
    outline.append('v').append(FigureText.oneDecimal(distance));
    return this;
  }

  String outline() {
    return outline.toString();
  }

  private SvgPath step(char command, double x, double y) {
    outline
        .append(command)
        .append(FigureText.oneDecimal(x))
        .append(' ')
        .append(FigureText.oneDecimal(y));
    return this;
  }
}
