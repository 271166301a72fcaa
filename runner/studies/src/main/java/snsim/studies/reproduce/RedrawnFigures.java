package snsim.studies.reproduce;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import snsim.api.report.chart.Axis;
import snsim.api.report.chart.Chart;
import snsim.api.report.chart.Curve;
import snsim.api.report.chart.LineChart;
import snsim.api.report.chart.VerticalMarker;
import snsim.experiment.results.Estimate;
import snsim.kernel.Time;
import snsim.studies.reproduce.judge.Alternatives;
import snsim.studies.reproduce.judge.Observation;
import snsim.studies.reproduce.study.PublishedStudy.Plot;
import snsim.studies.reproduce.study.PublishedStudy.StudyExperiment;
import snsim.studies.reproduce.study.PublishedStudy.TimePlot;

/** Draws a study's figures from the observations of one of its experiments. */
final class RedrawnFigures {
  private RedrawnFigures() {}

  /** Returns the charts for which any point was run. */
  static List<Chart> of(StudyExperiment experiment, List<Observation> observations) {
    List<Chart> charts = new ArrayList<>();
    for (Plot plot : experiment.figures()) {
      List<Observation> shown = matching(observations, plot.at());
      if (!shown.isEmpty()) {
        charts.add(overSweep(plot, shown));
      }
    }
    for (TimePlot plot : experiment.overTime()) {
      List<Observation> shown = matching(observations, plot.at());
      if (!shown.isEmpty()) {
        charts.add(overTime(plot, shown));
      }
    }
    return charts;
  }

  private static List<Observation> matching(List<Observation> all, Map<String, List<String>> at) {
    return all.stream().filter(each -> each.coordinates().matches(at)).toList();
  }

  private static Chart overSweep(Plot plot, List<Observation> shown) {
    List<String> places =
        shown.stream().map(o -> o.coordinates().text(plot.x())).distinct().toList();
    boolean numeric =
        !plot.x().equals(Observation.PHASE)
            && places.stream().allMatch(place -> place.matches("\\d.*"));
    List<Curve> curves = new ArrayList<>();
    for (Alternatives curve : curves(plot, shown)) {
      List<Curve.CurvePoint> points = new ArrayList<>();
      for (Observation each : curve.members()) {
        String place = each.coordinates().text(plot.x());
        double x = numeric ? each.coordinates().number(plot.x()) : places.indexOf(place);
        points.add(
            plot.best().isEmpty()
                ? point(x, plot.measure().of(each))
                : Curve.CurvePoint.of(x, each.coordinates().number(plot.best())));
      }
      curves.add(new Curve(curve.label(), Curve.Style.MEASURED, curves.size(), points));
    }
    String unit = places.get(0).replaceFirst("^[0-9.]+", "");
    Axis x =
        numeric
            ? Axis.of(plot.x() + (unit.isEmpty() ? "" : " (" + unit + ")"), Axis.Spacing.AUTOMATIC)
            : Axis.categories(plot.x(), places);
    return new LineChart(plot.title(), x, axisOf(plot), curves);
  }

  private static List<Alternatives> curves(Plot plot, List<Observation> shown) {
    if (plot.best().isEmpty()) {
      return Alternatives.group(shown, plot.x());
    }
    Comparator<Observation> byFigure = Comparator.comparingDouble(o -> plot.measure().of(o).mean());
    List<Observation> best =
        Alternatives.group(shown, plot.best()).stream()
            .map(choices -> Collections.min(choices.members(), byFigure))
            .toList();
    return List.of(new Alternatives("", plot.x(), best));
  }

  private static Chart overTime(TimePlot plot, List<Observation> shown) {
    String phaseKey = shown.get(0).point().shifts().isEmpty() ? "" : Observation.PHASE;
    List<Curve> curves = new ArrayList<>();
    for (Alternatives phases : Alternatives.group(shown, phaseKey)) {
      var series = phases.members().get(0).result().series();

      double[] values = plot.trace().reader().apply(series);
      List<Curve.CurvePoint> points = Curve.CurvePoint.overTime(series.edgesSeconds(), values, 1);
      curves.add(new Curve(phases.label(), Curve.Style.TRACE, curves.size(), points));
    }
    // A shift at the very start only sets the run up, and its marker would overlap the axis.
    double earliest = shown.get(0).result().measured().toSeconds() / 100;
    List<VerticalMarker> shifts =
        shown.get(0).point().shifts().stream()
            .map(shift -> new VerticalMarker(Time.seconds((double) shift.atNanos()), "shift"))
            .filter(marker -> marker.x() >= earliest)
            .toList();
    Axis time = Axis.linear("Simulated time (s)");
    return new LineChart(plot.title(), time, Axis.linear(plot.trace().label()), curves, shifts);
  }

  private static Axis axisOf(Plot plot) {
    if (!plot.best().isEmpty()) {
      return Axis.linear("best " + plot.best());
    }
    String label = plot.measure().label();
    return switch (plot.measure().unit()) {
      case SECONDS -> Axis.of(label + " (s)", Axis.Spacing.AUTOMATIC);
      case FRACTION_OF_CAPACITY, FRACTION -> Axis.of(label, Axis.Spacing.PERCENT);
      default -> Axis.linear(label);
    };
  }

  private static Curve.CurvePoint point(double x, Estimate value) {
    return Double.isFinite(value.mean())
        ? new Curve.CurvePoint(x, value, "")
        : new Curve.CurvePoint(x, Estimate.NONE, value.exists() ? "saturated" : "too few samples");
  }
}
