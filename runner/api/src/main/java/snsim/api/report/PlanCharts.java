package snsim.api.report;

import java.util.ArrayList;
import java.util.List;
import snsim.api.report.chart.Axis;
import snsim.api.report.chart.Chart;
import snsim.api.report.chart.Timeline;
import snsim.api.report.chart.Tree;
import snsim.api.report.markup.Figures;
import snsim.experiment.results.Counted;
import snsim.experiment.results.OperatorResult;
import snsim.experiment.results.PlanResult;

/** A class's plan as it ran. Operators are numbered alike in both charts. */
record PlanCharts(String className, PlanResult plan) {
  Chart tree() {
    List<Tree.Box> boxes = new ArrayList<>();
    for (OperatorResult operator : plan.operators()) {
      String nodes = Figures.number(operator.degree());
      List<String> lines =
          List.of(
              Figures.number(operator.tuples()) + " rows out",
              nodes + (nodes.equals("1") ? " node, " : " nodes, ") + duration(operator),
              operator.tempPages() > 0
                  ? Figures.number(operator.tempPages()) + " pages of spill I/O"
                  : "no spill");
      String name = name(boxes.size(), operator);
      boxes.add(new Tree.Box(name, lines, colour(operator), operator.inputs()));
    }
    String queries =
        plan.queries() == 1 ? "one query" : "mean of " + Counted.of(plan.queries()) + " queries";
    return new Tree("Plan of " + className + " (" + queries + ")", boxes);
  }

  Chart timeline() {
    double end = 0;
    for (OperatorResult operator : plan.timeline()) {
      end = Math.max(end, operator.endSeconds());
    }
    ChartUnit unit = ChartUnit.fitting(end);
    List<Timeline.Span> spans = new ArrayList<>();
    for (OperatorResult operator : plan.timeline()) {
      spans.add(
          new Timeline.Span(
              name(spans.size(), operator),
              operator.startSeconds() * unit.perSecond(),
              operator.endSeconds() * unit.perSecond(),
              colour(operator),
              duration(operator)));
    }
    Axis axis = Axis.linear(unit.label("Time since its start"));
    return new Timeline("One query of " + className, axis, spans);
  }

  private static String name(int index, OperatorResult operator) {
    return (index + 1) + ". " + operator.label();
  }

  private static String duration(OperatorResult operator) {
    return Figures.seconds(operator.endSeconds() - operator.startSeconds());
  }

  /** An operator that spills stands out. */
  private static int colour(OperatorResult operator) {
    return operator.tempPages() > 0 ? 1 : 0;
  }
}
