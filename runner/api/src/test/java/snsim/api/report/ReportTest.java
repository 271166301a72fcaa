package snsim.api.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import snsim.api.browser.Browser;
import snsim.experiment.TestStudies;
import snsim.experiment.results.PointResult;
import snsim.experiment.results.Summary;
import snsim.experiment.run.RunWatcher;
import snsim.workload.reader.Scenarios;
import snsim.workload.reader.Study;

@Tag("slow")
class ReportTest {
  private static final String SWEEP =
      TestStudies.QUEUE
          + """
          sweep {
            "workload.jobs.arrivals.rate" = [0.02, 30, 60, 300]
            variants.cpus { one { machine.cpu.count = 1 }, two { machine.cpu.count = 2 } }
          }
          """;

  /** Finds chart text that is cut off by the edge of its chart. */
  private static final String CLIPPED =
      """
      [...document.querySelectorAll('figure > svg text')].filter(text => {
        const own = text.getBoundingClientRect(), all = text.closest('figure').getBoundingClientRect();
        return own.left < all.left || own.right > all.right || own.top < all.top || own.bottom > all.bottom;
      }).map(text => text.textContent)
      """
          .strip();

  @TempDir Path folder;

  @Test
  void aSweepLeadsWithItsAnswerAndShowsNoOverloadAsOne() {
    Browser browser = Browser.open(write(SWEEP));
    assertThat(browser.texts("h2"))
        .containsExactly("The answer", "Curves", "Where the time went", "Points", "Scenario");
    assertThat(browser.find(".lead").getText())
        .isEqualTo(
            "jobs: two is fastest at 2 of 4 settings; not all alternatives can be ranked at 2.");
    assertThat(browser.texts("#points > .table td:nth-child(4)"))
        .startsWith("too few samples", "too few samples")
        .endsWith("saturated", "saturated");
    // M/M/1 at 60%: 10 ms / 0.4.
    assertThat(browser.texts("#points > .table tr:nth-child(5) td:nth-child(5)"))
        .containsExactly("25 ms");
    assertThat(browser.texts("#response-time-jobs title"))
        .contains("one: saturated", "two: too few samples")
        .filteredOn(tip -> tip.contains("±"))
        .hasSize(4);
    assertThat(browser.texts("#point-7 figure > svg > text:first-of-type"))
        .contains("Backlog over time")
        .doesNotContain("Response time over time");
    assertThat(browser.find("#point-5-cpu-by-node").isDisplayed()).isFalse();
    browser.find("a[href='#point-5']").click();
    assertThat(browser.find("#point-5-cpu-by-node").isDisplayed()).isTrue();
    assertThat(browser.requests()).isEmpty();
    assertThat(browser.errors()).isEmpty();
  }

  @Test
  void aPredictionThatAnOmissionDominatesSaysSoInItsCell() throws IOException {
    Path report =
        write(
            """
            machine.multiprogramming-level = 1
            workload.jobs { arrivals.rate = 8, steps = [{ delay = 100ms }] }
            """);

    assertThat(Files.readString(report))
        .contains("100 ms (unreliable: leaves out the multiprogramming level)");
  }

  @Test
  void oneRunShowsItsShiftsBottleneckPlanAndHeatMapsWithNamesAsText() throws IOException {
    String name = "<img src=x> & </svg></pre>";
    Browser browser =
        Browser.open(
            write(
                """
                name = "%1$s"
                run { warmup = 2s, duration = 20s, checked = true }
                machine { nodes = 3, disks.count = 1 }
                database.R { tuples = 600 }
                workload."%1$s" {
                  arrivals { terminals = 1, think-time = 300ms }
                  query.join { inner.scan.relation = R, outer.scan.relation = R, degree = 2 }
                }
                workload.jobs { arrivals.rate = 20, steps = [{ disk = 20ms, node = 1 }] }
                shifts = [{ at = 12s, set { workload.jobs.arrivals.rate = 40 } }]
                """
                    .formatted(name)));
    assertThat(browser.texts("h1")).containsExactly(name);
    assertThat(browser.texts("img, script")).isEmpty();
    assertThat(browser.find(".cards").getText()).contains(name, "by phase", "the disk of node 1");
    assertThat(browser.find("#waits").getText()).contains("From 12 s to 22 s.", "node 1");
    assertThat(browser.find("#over-time table").getText()).contains("12 s", "rate = 40");
    assertThat(browser.texts("#point-1-disk-by-node text")).contains("shift 1", "warm-up ends");
    assertThat(browser.texts("#point-1-plan-1 text"))
        .contains("1. scan R", "600 rows out", "no spill")
        .anyMatch(line -> line.startsWith("2 nodes"));
    assertThat(browser.texts("#point-1-timeline-1 text")).contains("3. pphj join");
    assertThat(browser.strings(CLIPPED)).isEmpty();
    assertThat(browser.errors()).isEmpty();

    Browser.open(folder.resolve("charts/point-1-plan-1.svg"));
    assertThat(browser.texts("parsererror")).isEmpty();
    assertThat(browser.texts("text").get(0)).startsWith("Plan of <img");
    assertThat(Files.readString(folder.resolve("report.html"))).doesNotContain("NaN", "Infinity");
  }

  @Test
  void aPhaseBeforeAnOverloadKeepsItsResponseTime() throws IOException {
    Path report =
        write(TestStudies.QUEUE + "shifts = [{ at = 50s, set.workload.jobs.arrivals.rate = 300 }]");

    assertThat(report).content().containsPattern("by phase: [\\d.]+ ms \\S+ saturated");
  }

  @Test
  void aNewReportReplacesTheOldChartsAndKeepsTheUsersFiles() throws IOException {
    write(SWEEP);
    assertThat(charts()).contains("response-time-jobs.svg", "point-8-cpu-by-node.svg");
    Files.writeString(folder.resolve("charts/figure-3.svg"), "mine");
    write(TestStudies.QUEUE);
    assertThat(charts())
        .containsExactly(
            "figure-3.svg",
            "point-1-cpu-by-node.svg",
            "point-1-response-time.svg",
            "point-1-slowest-jobs-1.svg",
            "point-1-throughput.svg",
            "time-spent-all.svg");
  }

  @Test
  void aFailedPointIsNamedAndTheOthersAreDrawn() throws IOException {
    Study study = Scenarios.study(TestStudies.QUEUE + "sweep { seed = [1, 2] }");
    List<PointResult> points = TestStudies.run(study, 1, RunWatcher.NONE).points();
    PointResult failed = PointResult.failed(points.get(0).parameters(), "the policy threw");
    Report.write(
        folder,
        study,
        new Summary("", List.of(failed, points.get(1)), List.of()),
        TestStudies.POLICIES);
    assertThat(Files.readString(folder.resolve("report.html")))
        .contains("Failed: 1 of 2 points", "the policy threw");
    assertThat(charts())
        .contains("point-2-cpu-by-node.svg")
        .noneMatch(n -> n.startsWith("point-1"));
  }

  @Test
  void hundredsOfPointsMakeAFewChartsAndAFileOfModestSize() throws IOException {
    Path report =
        write(
            TestStudies.QUEUE
                + """
                sweep {
                  "workload.jobs.arrivals.rate" { from = 1, to = 17, step = 1 }
                  "machine.nodes" = [1, 2, 3, 4]
                  "machine.cpu.count" = [1, 2, 3]
                }
                """,
            "run.duration=10s");
    assertThat(charts())
        .hasSize(3 * 5 + 1)
        .contains("response-time-jobs-3.svg", "response-time-jobs-p99-3.svg");
    assertThat(Files.size(report)).isLessThan(3_000_000);
  }

  private Path write(String hocon, String... sets) {
    Study study = Scenarios.study(hocon, sets);
    Report.write(folder, study, TestStudies.run(study, 2, RunWatcher.NONE), TestStudies.POLICIES);
    return folder.resolve("report.html");
  }

  private List<String> charts() throws IOException {
    try (Stream<Path> files = Files.list(folder.resolve("charts"))) {
      return files.map(file -> file.getFileName().toString()).sorted().toList();
    }
  }
}
