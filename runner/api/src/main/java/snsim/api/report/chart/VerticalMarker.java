package snsim.api.report.chart;

/** A labelled vertical rule, such as the time of a shift. */
public record VerticalMarker(double x, String label) {}
