package snsim.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static snsim.experiment.TestStudies.QUEUE;
import static snsim.experiment.TestStudies.first;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import snsim.experiment.results.ClassResult;
import snsim.experiment.results.Estimate;
import snsim.experiment.results.Figure;
import snsim.experiment.results.PointResult;
import snsim.experiment.results.Status;
import snsim.experiment.results.Summary;

@Tag("slow")
class SaturationTest {
  private static final String SEEDS = "sweep.seed={from=1, to=20, step=1}";

  @Test
  void aLoadOf105PercentIsFlaggedAndGivesNoResponseTime() {
    Summary summary =
        TestStudies.run(QUEUE, SEEDS, "run.duration=300s", "workload.jobs.arrivals.rate=105");
    assertThat(summary.points())
        .hasSize(20)
        .allSatisfy(
            point -> {
              assertThat(point.status()).isEqualTo(Status.SATURATED);
              assertThat(first(point).responseTime()).isEqualTo(Estimate.NONE);
              assertThat(first(point).get(Figure.P95)).isEqualTo(Estimate.NONE);
              assertThat(first(point).mean(Figure.THROUGHPUT)).isCloseTo(100, withinPercentage(4));
            });
  }

  @Test
  void aLoadOf90PercentIsNotFlagged() {
    Summary summary =
        TestStudies.run(QUEUE, SEEDS, "run.duration=300s", "workload.jobs.arrivals.rate=90");
    assertThat(summary.points()).extracting(PointResult::status).containsOnly(Status.OK);
  }

  @Test
  void aClearOverloadIsStoppedAfterAFifthOfItsDuration() {
    PointResult point = TestStudies.point(QUEUE, "workload.jobs.arrivals.rate=200");
    assertThat(point.status()).isEqualTo(Status.SATURATED);
    assertThat(point.measured().toSeconds()).isEqualTo(5 + 20);
    ClassResult jobs = first(point);
    assertThat(jobs.mean(Figure.ARRIVED))
        .isEqualTo(jobs.mean(Figure.COMPLETED) + jobs.mean(Figure.IN_FLIGHT));
  }

  @Test
  void aFloodIsStoppedWithinItsWarmupBeforeItFillsTheMemory() {
    PointResult point =
        TestStudies.point(QUEUE, "run.warmup=1000s", "workload.jobs.arrivals.rate=1e8");
    assertThat(point.status()).isEqualTo(Status.SATURATED);
    assertThat(first(point).mean(Figure.IN_FLIGHT)).isBetween(250_000.0, 300_000.0);
  }

  @Test
  void anOverloadThatALaterShiftCuresIsSimulatedToTheEnd() {
    PointResult point =
        TestStudies.point(
            QUEUE + "shifts = [{ at = 45s, set.workload.jobs.arrivals.rate = 10 }]",
            "workload.jobs.arrivals.rate=150");
    assertThat(point.status()).isEqualTo(Status.OK);
    assertThat(point.measured().toSeconds()).isEqualTo(105);
  }

  @Test
  void aLargeSteadyPopulationIsNoOverload() {
    PointResult point =
        TestStudies.point(
            QUEUE,
            "workload.jobs.steps=[{delay=4s}]",
            "workload.jobs.arrivals.rate=500",
            "run.warmup=0s");
    assertThat(point.status()).isEqualTo(Status.OK);
  }

  @Test
  void aHandfulOfRequestsIsNoAnswer() {
    PointResult point = TestStudies.point(QUEUE, "workload.jobs.arrivals.rate=0.04");
    assertThat(point.status()).isEqualTo(Status.TOO_FEW_SAMPLES);
    assertThat(first(point).hasAnswer()).isFalse();
    assertThat(first(point).responseTime().ci95()).isNaN();
    assertThat(point.warnings()).singleElement().asString().contains("jobs completed only");
  }
}
