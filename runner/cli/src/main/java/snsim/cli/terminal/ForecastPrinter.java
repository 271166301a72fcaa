package snsim.cli.terminal;

import static snsim.cli.terminal.TerminalText.number;
import static snsim.cli.terminal.TerminalText.percent;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import snsim.experiment.results.Parameter;
import snsim.experiment.results.Resource;
import snsim.predict.PhasePrediction;
import snsim.predict.Prediction;

/** Prints predictions as three tables: the classes, the resources, and their balance. */
public record ForecastPrinter(PrintWriter out) {
  /** Prints a study's predictions. */
  public void print(String name, List<PhasePrediction> forecasts) {
    PhasePrediction first = forecasts.get(0);
    TextTable classes =
        table(
            first,
            "class",
            "response (s)",
            "alone (s)",
            "throughput (/s)",
            "greatest (/s)",
            "join degree",
            "temp pages");
    TextTable resources = table(first, "bottleneck", "busy", "cpu", "disk", "network");
    TextTable balance =
        table(first, "class", "instructions/page", "disks/CPU", "if sequential", "if random");
    Set<String> methods = new LinkedHashSet<>();
    Set<String> caveats = new LinkedHashSet<>();
    for (PhasePrediction forecast : forecasts) {
      for (Prediction.ClassPrediction each : forecast.prediction().classes()) {
        classes.add(classRow(forecast, each));
        balance.add(balanceRow(forecast, each));
      }
      resources.add(resourceRow(forecast));
      methods.add(method(forecast.prediction()));
      caveats.addAll(forecast.prediction().caveats());
    }
    out.println(TerminalText.printable(name) + ": predicted by " + String.join(" and ", methods));
    for (TextTable table : List.of(classes, resources, balance)) {
      out.println();
      table.print(out);
    }
    if (!caveats.isEmpty()) {
      out.println();
      out.println("Left out: " + String.join(", ", caveats) + ".");
    }
  }

  private static List<String> classRow(PhasePrediction forecast, Prediction.ClassPrediction each) {
    return row(
        forecast,
        each.name(),
        Double.isNaN(each.responseSeconds()) ? "saturated" : number(each.responseSeconds()),
        number(each.standAloneSeconds()),
        number(each.throughput()),
        number(each.greatestThroughput()),
        number(each.joinDegree()),
        each.tempPages() > 0 ? number(each.tempPages()) : "");
  }

  private static List<String> balanceRow(
      PhasePrediction forecast, Prediction.ClassPrediction each) {
    Prediction.Balance balance = each.balance();
    return row(
        forecast,
        each.name(),
        number(balance.instructionsPerPage()),
        number(balance.disksPerCpu()),
        number(balance.inSequence()),
        number(balance.atRandom()));
  }

  private static List<String> resourceRow(PhasePrediction forecast) {
    Prediction prediction = forecast.prediction();
    double network = prediction.utilization(Resource.NETWORK);
    return row(
        forecast,
        prediction.bottleneck().utilization() > 0 ? prediction.bottleneck().where() : "none",
        percent(prediction.bottleneck().utilization()),
        percent(prediction.utilization(Resource.CPU)),
        percent(prediction.utilization(Resource.DISK)),
        network > 0 ? percent(network) : "");
  }

  private static String method(Prediction prediction) {
    return switch (prediction.method()) {
      case OPEN -> "open-network formulas";
      case EXACT_MVA -> "exact mean value analysis";
      case APPROXIMATE_MVA -> "approximate mean value analysis";
    };
  }

  private static TextTable table(PhasePrediction sample, String... headings) {
    List<String> header = new ArrayList<>();
    sample.parameters().forEach(parameter -> header.add(TerminalText.printable(parameter.key())));
    header.add("from (s)");
    header.addAll(List.of(headings));
    return new TextTable(sample.parameters().size() + 2, header);
  }

  private static List<String> row(PhasePrediction forecast, String... cells) {
    List<String> row =
        new ArrayList<>(forecast.parameters().stream().map(Parameter::text).toList());
    row.add(forecast.shifted() ? number(forecast.fromSeconds()) : "");
    row.addAll(List.of(cells));
    return row;
  }
}
