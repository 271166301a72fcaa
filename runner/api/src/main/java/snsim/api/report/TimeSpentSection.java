package snsim.api.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import snsim.api.report.chart.Axis;
import snsim.api.report.chart.StackedBars;
import snsim.api.report.chart.StackedBars.Bar;
import snsim.api.report.markup.FigureText;
import snsim.api.report.page.HtmlPage;
import snsim.experiment.results.ClassResult;
import snsim.experiment.results.Figure;

/** Each class's response time, divided by what it was spent on. */
record TimeSpentSection(ReportData data, HtmlPage page) {
  /** These come first, because they are the commonest and the first colours differ the most. */
  private static final List<Figure> FIRST =
      List.of(Figure.CPU_TIME, Figure.DISK_TIME, Figure.NETWORK_TIME);

  private static final List<Figure> PARTS =
      Stream.concat(FIRST.stream(), Figure.TIME_PARTS.stream()).distinct().toList();
  private static final List<String> PART_NAMES = PARTS.stream().map(Labels::inText).toList();

  /** A chart with more bars than this is folded away. */
  private static final int MOST_OPEN_BARS = 40;

  void write() {
    page.section("time-spent", "Where the time went");
    if (data.isSweep()) {
      data.classNames().forEach(this::writeClass);
    } else {
      List<Bar> bars = new ArrayList<>();
      ComparedPeriod period = data.points().get(0).whole();
      for (String name : data.classNames()) {
        bars.add(bar(name, period, name, 1 / period.response(name).mean()));
      }
      Axis axis = Axis.of("Share of the mean response time", Axis.Spacing.PERCENT);
      page.figure("time-spent-all", new StackedBars("Where the time went", axis, PART_NAMES, bars));
    }
    page.note(
        "Each part includes its queue. Waits for admission and memory are exact; the rest of a"
            + " parallel request is divided in proportion to the time of all its parts.");
  }

  private void writeClass(String name) {
    ChartUnit unit = data.unitFor(name);
    List<Bar> bars = new ArrayList<>();
    for (ReportedPoint point : data.points()) {
      bars.add(bar(point.values(), point.whole(), name, unit.perSecond()));
    }
    String title = "Where the time of " + name + " went";
    String file = "time-spent-" + data.slug(name);
    boolean folded = bars.size() > MOST_OPEN_BARS;
    if (folded) {
      page.beginFold("fold-" + file, title + ", at " + bars.size() + " points");
    }
    Axis axis = Axis.linear(unit.label("Mean response time"));
    page.figure(file, new StackedBars(title, axis, PART_NAMES, bars));
    if (folded) {
      page.endFold();
    }
  }

  private static Bar bar(String label, ComparedPeriod period, String className, double factor) {
    ComparedFigure response = period.response(className);
    if (!response.exists()) {
      return new Bar(label, new double[0], response.mark());
    }
    ClassResult result = period.measured().workloadClass(className).orElseThrow();
    double[] values =
        PARTS.stream()
            .mapToDouble(part -> response.mean() > 0 ? result.mean(part) * factor : 0)
            .toArray();
    return new Bar(label, values, response.marked(FigureText.seconds(response.mean())));
  }
}
