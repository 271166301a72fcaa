package snsim.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static snsim.experiment.TestStudies.QUEUE;
import static snsim.experiment.TestStudies.first;

import java.util.function.Function;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import snsim.experiment.results.Estimate;
import snsim.experiment.results.PointResult;
import snsim.experiment.results.Resource;
import snsim.experiment.results.Summary;

/** Over many seeds, 95% intervals must cover the exact value about 95% of the time. */
@Tag("slow")
class CoverageTest {
  private static final String SEEDS = "sweep.seed={from=1, to=200, step=1}";

  private static final String CLOSED =
      """
      run { warmup = 10s, duration = 200s }
      machine { nodes = 1, cpu.discipline = fcfs, disks.count = 2 }
      workload.jobs {
        arrivals { terminals = 12, think-time = 1s }
        steps = [{ cpu = 20ms }, { disk = 60ms }, { cpu = 20ms }, { disk = 60ms }]
      }
      """;

  @Test
  void batchMeansCoverTheResponseTimeAndUtilizationOfMm1() {
    Summary summary = TestStudies.run(QUEUE, SEEDS);
    assertCovers(summary, point -> first(point).responseTime(), 1.0 / (100 - 50));
    assertCovers(summary, point -> point.measured().utilization(Resource.CPU), 0.5);
  }

  @Test
  void batchMeansCoverTheMeanValueAnalysisOfAClosedNetwork() {
    Summary summary = TestStudies.run(CLOSED, SEEDS);
    assertCovers(summary, point -> first(point).responseTime(), 0.2921);
    assertCovers(summary, point -> first(point).throughput(), 9.288);
  }

  @Test
  void replicationsCoverTheResponseTimeOfMm1() {
    Summary summary =
        TestStudies.run(QUEUE, SEEDS, "run.warmup=1s", "run.duration=20s", "run.replications=3");
    assertCovers(summary, point -> first(point).responseTime(), 1.0 / (100 - 50));
  }

  private static void assertCovers(
      Summary summary, Function<PointResult, Estimate> figure, double exact) {
    long covering =
        summary.points().stream()
            .map(figure)
            .filter(each -> Math.abs(each.mean() - exact) <= each.ci95())
            .count();

    assertThat((double) covering / summary.points().size()).isBetween(0.92, 0.98);
  }
}
