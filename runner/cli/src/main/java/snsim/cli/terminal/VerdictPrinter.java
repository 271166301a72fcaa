package snsim.cli.terminal;

import java.io.PrintWriter;
import java.util.List;
import java.util.Map;
import snsim.studies.reproduce.JudgedFinding;
import snsim.studies.reproduce.ReproducedStudy;
import snsim.studies.reproduce.judge.Judgement;
import snsim.studies.reproduce.judge.Verdict;

/** Prints what became of a published study's findings. */
public record VerdictPrinter(PrintWriter out) {
  /** Prints each verdict, and under it the statements that do not hold. */
  public void print(ReproducedStudy study) {
    out.println(study.study().name());
    for (JudgedFinding finding : study.findings()) {
      out.printf(
          "  %-4s %-12s %s%n",
          finding.finding().id(), finding.verdictText(), finding.finding().published());
      for (Judgement each : finding.judgements()) {
        if (each.verdict() != Verdict.HOLDS) {
          out.printf(
              "       %-12s   %s; measured %s%n",
              each.verdict().key(), each.expected(), each.measured());
        }
      }
    }
    for (Map.Entry<String, List<JudgedFinding>> doubt : study.doubts().entrySet()) {
      List<String> verdicts =
          doubt.getValue().stream().map(c -> c.finding().id() + " " + c.verdict().key()).toList();
      out.println("  " + doubt.getKey() + ": " + String.join(", ", verdicts));
    }
    out.println();
    out.flush();
  }
}
