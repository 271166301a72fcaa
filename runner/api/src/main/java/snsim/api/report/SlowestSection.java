package snsim.api.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import snsim.api.report.chart.Axis;
import snsim.api.report.chart.Chart;
import snsim.api.report.chart.TimelineChart;
import snsim.api.report.markup.FigureText;
import snsim.api.report.page.HtmlPage;
import snsim.api.report.page.HtmlTable;
import snsim.experiment.results.DecimalText;
import snsim.experiment.results.SlowRequest;
import snsim.kernel.Time;
import snsim.node.path.PathSpan;

/** One point's slowest requests, each with its critical path. */
record SlowestSection(ReportedPoint point, ReportData data, HtmlPage page) {
  void write() {
    HtmlTable table = new HtmlTable();
    data.classNames()
        .forEach(name -> point.result().slowest(name).forEach(each -> addRow(table, each)));
    page.table(table);
    if (data.points().size() > PointsSection.MOST_CHARTED_POINTS) {
      return;
    }
    for (String name : data.classNames()) {
      List<SlowRequest> slowest = point.result().slowest(name);
      for (int rank = 0; rank < slowest.size(); rank++) {
        SlowRequest request = slowest.get(rank);
        String id = point.id() + "-slowest-" + data.slug(name) + "-" + (rank + 1);
        if (rank == 0 && !data.isSweep()) {
          page.figure(id, chart(request));
        } else {
          page.beginFold("fold-" + id, title(request));
          page.table(spans(request));
          page.endFold();
        }
      }
    }
    page.note(
        "A critical path's spans add up to the request's time. Within one step on one node, each"
            + " resource is shown once with its total, queue included.");
  }

  private void addRow(HtmlTable table, SlowRequest request) {
    table.row().text("Class", request.className()).text("Request", request.name());
    if (point.sweepPoint().scenario().run().replications() > 1) {
      table.number("Replication", Integer.toString(request.replication()));
    }
    table.number("Arrived at", DecimalText.of(Time.seconds(request.arrivalNanos()), 6) + " s");
    String time = FigureText.seconds(Time.seconds(request.nanos()));
    table.number("Time", request.finished() ? time : time + ", unfinished", !request.finished());
    table.text("Longest part", longestPart(request));
    if (!request.finished()) {
      table.text("Still waiting for", request.waitingFor());
    }
  }

  private static String longestPart(SlowRequest request) {
    Map<String, Long> byPlace = new LinkedHashMap<>();
    request.path().forEach(span -> byPlace.merge(place(span), span.nanos(), Long::sum));
    return byPlace.entrySet().stream()
        .max(Map.Entry.comparingByValue())
        .map(
            most ->
                most.getKey()
                    + ": "
                    + FigureText.percent((double) most.getValue() / (double) request.nanos()))
        .orElse(FigureText.NONE);
  }

  private static Chart chart(SlowRequest request) {
    ChartUnit unit = ChartUnit.fitting(DoubleStream.of(Time.seconds(request.nanos())));
    List<TimelineChart.Span> rows = new ArrayList<>();
    double from = 0;
    for (PathSpan span : request.path()) {
      double seconds = Time.seconds(span.nanos());
      double to = from + seconds * unit.perSecond();
      String name = span.step() + ": " + place(span);
      rows.add(
          new TimelineChart.Span(
              name, from, to, span.resource().ordinal(), FigureText.seconds(seconds)));
      from = to;
    }
    return new TimelineChart(
        title(request), Axis.linear(unit.label("Time since its arrival")), rows);
  }

  private static HtmlTable spans(SlowRequest request) {
    HtmlTable table = new HtmlTable();
    for (PathSpan span : request.path()) {
      table.row().text("Step", span.step()).text("Spent on", place(span));
      table.number("Time", FigureText.seconds(Time.seconds(span.nanos())));
      table.number("Share", FigureText.percent((double) span.nanos() / (double) request.nanos()));
    }
    return table;
  }

  private static String title(SlowRequest request) {
    return "Critical path of "
        + request.className()
        + " "
        + request.name()
        + (request.finished() ? "" : " (unfinished)");
  }

  private static String place(PathSpan span) {
    return Labels.of(span.resource())
        + (span.node() == PathSpan.NO_NODE ? "" : ", node " + span.node());
  }
}
