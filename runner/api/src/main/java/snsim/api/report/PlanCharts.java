package snsim.api.report;

import java.util.ArrayList;
import java.util.List;
import snsim.api.report.chart.Axis;
import snsim.api.report.chart.Chart;
import snsim.api.report.chart.TimelineChart;
import snsim.api.report.chart.TreeChart;
import snsim.api.report.markup.FigureText;
import snsim.experiment.results.CountText;
import snsim.experiment.results.OperatorFigure;
import snsim.experiment.results.OperatorResult;
import snsim.experiment.results.PlanResult;

/** A class's plan as it ran. Operators are numbered alike in both charts. */
record PlanCharts(String className, PlanResult plan) {
  Chart tree() {
    List<TreeChart.Box> boxes = new ArrayList<>();
    for (OperatorResult operator : plan.operators()) {
      String nodes = FigureText.number(operator.get(OperatorFigure.DEGREE));
      double spilled = operator.get(OperatorFigure.TEMP_IO_PAGES);
      List<String> lines =
          List.of(
              FigureText.number(operator.get(OperatorFigure.TUPLES)) + " rows out",
              nodes + (nodes.equals("1") ? " node, " : " nodes, ") + duration(operator),
              spilled > 0 ? FigureText.number(spilled) + " pages of spill I/O" : "no spill");
      String name = name(boxes.size(), operator);
      boxes.add(new TreeChart.Box(name, lines, colour(operator), operator.inputs()));
    }
    String queries =
        plan.queries() == 1 ? "one query" : "mean of " + CountText.of(plan.queries()) + " queries";
    return new TreeChart("Plan of " + className + " (" + queries + ")", boxes);
  }

  Chart timeline() {
    ChartUnit unit =
        ChartUnit.fitting(
            plan.timeline().stream().mapToDouble(each -> each.get(OperatorFigure.END)));
    List<TimelineChart.Span> spans = new ArrayList<>();
    for (OperatorResult operator : plan.timeline()) {
      double from = operator.get(OperatorFigure.START) * unit.perSecond();
      double to = operator.get(OperatorFigure.END) * unit.perSecond();
      String name = name(spans.size(), operator);
      spans.add(new TimelineChart.Span(name, from, to, colour(operator), duration(operator)));
    }
    Axis axis = Axis.linear(unit.label("Time since its start"));
    return new TimelineChart("One query of " + className, axis, spans);
  }

  private static String name(int index, OperatorResult operator) {
    return (index + 1) + ". " + operator.label();
  }

  private static String duration(OperatorResult operator) {
    return FigureText.seconds(
        operator.get(OperatorFigure.END) - operator.get(OperatorFigure.START));
  }

  /** An operator that spills stands out. */
  private static int colour(OperatorResult operator) {
    return operator.get(OperatorFigure.TEMP_IO_PAGES) > 0 ? 1 : 0;
  }
}
