package snsim.api.report.chart;

import java.util.List;

/** Colours that stay distinct with any kind of colour blindness. */
final class Palette {
  static final String INK = "#1f2933";
  static final String MUTED = "#5f6b7a";
  static final String GRID = "#e4e7eb";
  static final String RULE = "#9aa5b1";
  static final String WASH = "#f3f5f7";
  static final String PAPER = "#ffffff";

  /** Okabe and Ito's set, with grey for its yellow, which is too faint on white. */
  private static final List<String> SERIES =
      List.of(
          "#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#222222", "#8c8c8c");

  /** Evenly spaced stops that darken steadily, so that the order survives in grey. */
  private static final int[] RAMP = {0xf7fbe9, 0xc7e9b4, 0x62c0bf, 0x2a8cbe, 0x25479f, 0x0b1d51};

  private Palette() {}

  static String series(int index) {
    return SERIES.get(index % SERIES.size());
  }

  /** Returns the colour of text that lies on a series' colour. */
  static String textOn(int index) {
    int colour = index % SERIES.size();
    return colour == 0 || colour == 1 || colour == 6 ? PAPER : "#000000";
  }

  /** Returns the colour of a level from 0 (light) to 1 (dark). */
  static String ramp(double level) {
    double position = level * (RAMP.length - 1);
    int stop = Math.min((int) position, RAMP.length - 2);
    int colour = 1;
    for (int shift = 16; shift >= 0; shift -= 8) {
      int from = (RAMP[stop] >> shift) & 0xff;
      int to = (RAMP[stop + 1] >> shift) & 0xff;
      colour = (colour << 8) | (int) Math.round(from + (to - from) * (position - stop));
    }
    return "#" + Integer.toHexString(colour).substring(1);
  }
}
