package snsim.api.report;

import java.util.List;
import snsim.api.report.markup.FigureText;
import snsim.api.report.page.HtmlPage;
import snsim.api.report.page.HtmlTable;
import snsim.experiment.results.DecimalText;
import snsim.experiment.results.Diagnosis;
import snsim.experiment.results.HotLock;
import snsim.experiment.results.Period;
import snsim.experiment.results.WaitPlace;
import snsim.experiment.results.WaitRanking;

/** Where one point's requests waited: the bottleneck, the worst places and the hot locks. */
record WaitsSection(ReportedPoint point, HtmlPage page) {
  /** With more phases than this, only their sentences are given. */
  private static final int MOST_RANKED_PHASES = 4;

  void write() {
    List<Period> phases = point.result().phases();
    for (Period phase : phases) {
      Diagnosis diagnosis = phase.diagnosis();
      String when =
          phases.size() == 1
              ? ""
              : "From %s s to %s s. "
                  .formatted(
                      FigureText.exact(phase.fromSeconds()), FigureText.exact(phase.toSeconds()));
      page.paragraph(when + diagnosis.all().sentence());
      diagnosis
          .classesHeldUpElsewhere()
          .forEach(name -> page.paragraph(diagnosis.sentenceFor(name)));
      if (phases.size() <= MOST_RANKED_PHASES) {
        writeTables(diagnosis);
      }
    }
    if (phases.size() > MOST_RANKED_PHASES) {
      page.paragraph("Over the whole measured period:");
      writeTables(point.result().measured().diagnosis());
    }
    page.note(
        "Waiting is the mean number of requests in a queue or behind a straggler, unfinished ones"
            + " included. A parallel request counts once.");
  }

  private void writeTables(Diagnosis diagnosis) {
    page.table(places(diagnosis));
    HtmlTable locks = new HtmlTable();
    for (HotLock lock : diagnosis.hotLocks()) {
      locks.row().text("Hot lock", lock.item().words());
      locks.number("Waiting", DecimalText.of(lock.requests(), 3));
      locks.number("Share of the waits for locks", FigureText.percent(lock.share()));
    }
    page.table(locks);
  }

  /** Each resource over the whole machine, followed by those of its nodes that are the worst. */
  private static HtmlTable places(Diagnosis diagnosis) {
    HtmlTable table = new HtmlTable();
    for (WaitPlace resource : diagnosis.all().resources()) {
      addRow(table, Labels.of(resource.resource()), resource);
      if (diagnosis.classes().size() > 1) {
        diagnosis
            .classes()
            .forEach((name, own) -> table.number("Share for " + name, shareOf(own, resource)));
      }
      diagnosis.all().places().stream()
          .filter(place -> place.resource() == resource.resource())
          .filter(place -> place.node() != WaitPlace.ALL_NODES)
          .forEach(place -> addRow(table, "", place));
    }
    return table;
  }

  private static void addRow(HtmlTable table, String resource, WaitPlace place) {
    table.row().text("Resource", resource);
    table.text("Where", place.node() == WaitPlace.ALL_NODES ? "all nodes" : "node " + place.node());
    table.number("Waiting", DecimalText.of(place.requests(), 3));
    table.number("Share of the time", FigureText.percent(place.share()));
    table.number("Wait per request", FigureText.seconds(place.secondsEach()));
    table.number("Busy", FigureText.percent(place.busy()));
  }

  private static String shareOf(WaitRanking own, WaitPlace resource) {
    return FigureText.percent(
        own.resources().stream()
            .filter(each -> each.resource() == resource.resource())
            .mapToDouble(WaitPlace::share)
            .sum());
  }
}
