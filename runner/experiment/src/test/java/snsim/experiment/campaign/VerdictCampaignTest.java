package snsim.experiment.campaign;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import snsim.experiment.TestStudies;
import snsim.experiment.results.ClassResult;
import snsim.experiment.results.Estimate;
import snsim.experiment.results.Figure;
import snsim.experiment.results.Period;
import snsim.experiment.results.PointResult;
import snsim.experiment.results.Resource;
import snsim.experiment.results.Status;
import snsim.kernel.Time;
import snsim.workload.reader.Scenarios;
import snsim.workload.scenario.Scenario;

/**
 * Judges the verdicts on generated scenarios against runs fifty times as long. {@code
 * -Dscenarios=160} makes the long campaign of this, whose table is in docs/experiments.md.
 */
@Tag("slow")
class VerdictCampaignTest {
  private static final int SEEDS = 10;
  private static final List<Figure> FIGURES =
      List.of(Figure.RESPONSE_TIME, Figure.P50, Figure.P95, Figure.P99, Figure.THROUGHPUT);

  /**
   * For each claim, and for each claim and kind of workload: how often it held, and of how many.
   */
  private static final Map<String, int[]> TALLIES = new TreeMap<>();

  @BeforeAll
  static void runTheCampaign() {
    for (int seed = Integer.getInteger("from", 0);
        seed < Integer.getInteger("scenarios", 10);
        seed++) {
      judge(GeneratedWorkload.of(seed), 2 + SEEDS * seed);
    }
    if (System.getProperty("scenarios") != null) {
      TALLIES.forEach(
          (claim, tally) ->
              System.out.printf(
                  "%s: %d of %d (%.1f%%)%n", claim, tally[0], tally[1], 100 * share(claim)));
    }
  }

  @Test
  void intervalsThatComeWithOkCoverTheLongRun() {
    assertThat(share("response time covers, if ok")).isGreaterThanOrEqualTo(0.9);
    assertThat(share("response time covers, if ok without a warning")).isGreaterThanOrEqualTo(0.9);
    assertThat(share("p95 covers, if ok")).isGreaterThanOrEqualTo(0.9);
    assertThat(share("throughput covers, if ok")).isGreaterThanOrEqualTo(0.9);
  }

  @Test
  void stableRunsOfAmpleLengthAreOkAndShortOnesAreNotCalledSaturated() {
    assertThat(share("the scenario is stable")).isGreaterThanOrEqualTo(0.95);
    assertThat(share("the long run is ok")).isGreaterThanOrEqualTo(0.9);
    assertThat(share("a stable run is not saturated")).isGreaterThanOrEqualTo(0.99);
  }

  @Test
  void overloadsAreNeverOk() {
    assertThat(share("120% is not ok")).isEqualTo(1);
  }

  private static void judge(GeneratedWorkload workload, int firstSeed) {
    double demand = workload.load() > 0 ? demandSeconds(workload) : 0;
    String text = workload.load() > 0 ? workload.at(workload.load(), demand) : workload.text();
    PointResult truth = TestStudies.point(text, "run.warmup=500s", "run.duration=3000s");
    // A join does more work under load than in the pilot run, so a load of 95% can prove too much.
    boolean stable = truth.status() != Status.SATURATED;
    count("the scenario is stable", workload, stable);
    if (!stable) {
      return;
    }
    count("the long run is ok", workload, truth.status() == Status.OK);

    for (PointResult point : seeds(text, SEEDS, firstSeed)) {
      count("a stable run is not saturated", workload, point.status() != Status.SATURATED);
      count("the default length is ok", workload, point.status() == Status.OK);
      for (ClassResult result : point.measured().classes()) {
        compare(
            workload,
            result,
            truth.measured().workloadClass(result.name()).orElseThrow(),
            point.warnings().isEmpty());
      }
    }
    if (workload.load() > 0) {
      for (PointResult point : seeds(workload.at(1.2, demand), SEEDS / 2, firstSeed)) {
        count("120% is not ok", workload, point.status() != Status.OK);
        count("120% is saturated", workload, point.status() == Status.SATURATED);
      }
    }
  }

  private static void compare(
      GeneratedWorkload workload, ClassResult result, ClassResult truth, boolean unwarned) {
    for (Figure figure : FIGURES) {
      Estimate estimate = result.get(figure);
      if (result.status() == Status.OK && !Double.isNaN(estimate.ci95())) {
        boolean covers = Math.abs(estimate.mean() - truth.mean(figure)) <= estimate.ci95();
        count(figure.words() + " covers, if ok", workload, covers);
        if (unwarned && figure == Figure.RESPONSE_TIME) {
          count("response time covers, if ok without a warning", workload, covers);
        }
      }
    }
  }

  /** Returns the main class's time at the busiest resource, from a run alone at a low rate. */
  private static double demandSeconds(GeneratedWorkload workload) {
    String length = workload.text().contains("steps") ? "20000s" : "200s";

    Scenario scenario = Scenarios.parse(workload.text());
    Integer slots = scenario.machine().multiprogrammingLevel();
    if (slots != null) {
      return Time.seconds(scenario.classes().get(0).steps().get(0).meanNanos()) / slots;
    }
    Period pilot = TestStudies.point(workload.text(), "run.duration=" + length).measured();
    double busy =
        Math.max(pilot.utilization(Resource.CPU).mean(), pilot.utilization(Resource.DISK).mean());
    return busy / pilot.classes().get(0).throughput().mean();
  }

  private static List<PointResult> seeds(String text, int count, int first) {
    return TestStudies.run(
            text, "sweep.seed={from=%s, to=%s, step=1}".formatted(first, first + count - 1))
        .points();
  }

  private static void count(String claim, GeneratedWorkload workload, boolean held) {
    for (String key : List.of(claim, claim + " / " + workload.kind())) {
      int[] tally = TALLIES.computeIfAbsent(key, each -> new int[2]);
      tally[0] += held ? 1 : 0;
      tally[1]++;
    }
  }

  private static double share(String claim) {
    int[] tally = TALLIES.get(claim);
    return (double) tally[0] / tally[1];
  }
}
