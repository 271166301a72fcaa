package snsim.api.report.chart;

/** A picture that can stand in a page or in a file of its own. */
public interface Chart {

  /** Returns one {@code svg} element that needs no style sheet, script or font file. */
  String svg();
}
