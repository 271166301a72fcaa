package snsim.cli.terminal;

import static snsim.cli.terminal.TerminalText.number;
import static snsim.cli.terminal.TerminalText.percent;

import java.io.PrintWriter;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import snsim.experiment.results.Resource;
import snsim.predict.Bottleneck;
import snsim.predict.PhasePrediction;
import snsim.predict.Prediction;
import snsim.predict.queueing.Solution;

/** Prints predictions as three tables: the classes, the resources, and their balance. */
public record ForecastPrinter(PrintWriter out) {
  /** Prints a study's predictions. */
  public void print(String name, List<PhasePrediction> forecasts) {
    TextTable classes = new TextTable();
    TextTable resources = new TextTable();
    TextTable balance = new TextTable();
    Set<String> methods = new LinkedHashSet<>();
    Set<String> caveats = new LinkedHashSet<>();
    boolean warned = false;
    for (PhasePrediction forecast : forecasts) {
      for (Prediction.ClassPrediction each : forecast.prediction().classes()) {
        addClass(startRow(classes, forecast).name("class", each.name()), each);
        addBalance(startRow(balance, forecast).name("class", each.name()), each.balance());
        warned |= !each.warnings().isEmpty();
      }
      addResources(startRow(resources, forecast), forecast.prediction());
      methods.add(method(forecast.prediction()));
      caveats.addAll(forecast.prediction().caveats());
    }
    out.println(TerminalText.printable(name) + ": predicted by " + String.join(" and ", methods));
    for (TextTable table : List.of(classes, resources, balance)) {
      out.println();
      table.print(out);
    }
    if (warned) {
      out.println();
      out.println(
          "warning: A figure marked ! leaves out something that probably dominates it. Simulate it.");
    }
    if (!caveats.isEmpty()) {
      out.println();
      out.println("Left out: " + String.join(", ", caveats) + ".");
    }
  }

  private static void addClass(TextTable row, Prediction.ClassPrediction each) {
    double response = each.responseSeconds();
    row.figure("response (s)", Double.isNaN(response) ? "saturated" : number(response))
        .name("", each.warnings().isEmpty() ? "" : "!")
        .figure("alone (s)", number(each.standAloneSeconds()))
        .figure("throughput (/s)", number(each.throughput()))
        .figure("greatest (/s)", number(each.greatestThroughput()))
        .figure("join degree", number(each.joinDegree()))
        .figure("temp pages", each.tempPages() > 0 ? number(each.tempPages()) : "")
        .name("warning: leaves out", String.join(", ", each.omittedCauses()));
  }

  private static void addBalance(TextTable row, Prediction.Balance balance) {
    row.figure("instructions/page", number(balance.instructionsPerPage()))
        .figure("disks/CPU", number(balance.disksPerCpu()))
        .figure("if sequential", number(balance.inSequence()))
        .figure("if random", number(balance.atRandom()));
  }

  private static void addResources(TextTable row, Prediction prediction) {
    Bottleneck bottleneck = prediction.bottleneck();
    double network = prediction.utilization(Resource.NETWORK);
    row.name("bottleneck", bottleneck.utilization() > 0 ? bottleneck.where() : "none")
        .figure("busy", percent(bottleneck.utilization()))
        .figure("cpu", percent(prediction.utilization(Resource.CPU)))
        .figure("disk", percent(prediction.utilization(Resource.DISK)))
        .figure("network", network > 0 ? percent(network) : "");
  }

  private static String method(Prediction prediction) {
    if (prediction.method() == Solution.Solver.OPEN) {
      return "open-network formulas";
    }
    return (prediction.exact() ? "exact" : "approximate") + " mean value analysis";
  }

  private static TextTable startRow(TextTable table, PhasePrediction forecast) {
    String from = forecast.shifted() ? number(forecast.fromSeconds()) : "";
    return table.row().parameters(forecast.parameters()).name("from (s)", from);
  }
}
