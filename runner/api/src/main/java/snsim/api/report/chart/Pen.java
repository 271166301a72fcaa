package snsim.api.report.chart;

import snsim.api.report.markup.Figures;

/** Builds the outline of an SVG path. */
final class Pen {
  private final StringBuilder outline = new StringBuilder();

  Pen move(double x, double y) {
    return step('M', x, y);
  }

  Pen line(double x, double y) {
    return step('L', x, y);
  }

  Pen across(double distance) {
    outline.append('h').append(Figures.pixels(distance));
    return this;
  }

  Pen down(double distance) {
    outline.append('v').append(Figures.pixels(distance));
    return this;
  }

  String outline() {
    return outline.toString();
  }

  private Pen step(char command, double x, double y) {
    outline.append(command).append(Figures.pixels(x)).append(' ').append(Figures.pixels(y));
    return this;
  }
}
