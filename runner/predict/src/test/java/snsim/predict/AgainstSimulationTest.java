package snsim.predict;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import snsim.experiment.TestStudies;
import snsim.experiment.results.ClassResult;
import snsim.experiment.results.Figure;
import snsim.experiment.results.PointResult;
import snsim.experiment.results.Resource;
import snsim.experiment.run.RunWatcher;
import snsim.workload.reader.Scenarios;
import snsim.workload.reader.Study;

/**
 * The predictions and the simulator share only plans and spill formulas, so each checks the other.
 */
@Tag("slow")
class AgainstSimulationTest {
  private static final String MACHINE =
      """
      run { warmup = 30s, duration = 200s, checked = true }
      machine { nodes = 4, memory = 256KiB, disks { count = 2, cache-pages = 8 } }
      control { join-policy = data-nodes, report-interval = 5s }
      database {
        A { tuples = 4000, indexes = [clustered, unclustered] }
        B { tuples = 8000, indexes = [clustered, unclustered] }
      }
      workload.q.arrivals { terminals = 1, think-time = 0s }
      """;

  @Test
  void theUtilizationsOfJoins80AreWithinTenPercent() {
    // The frames that streams take are among the things that predict says it leaves out.
    Study study =
        Scenarios.example(
            "joins-80",
            "machine.buffer.streams-take-frames=false",
            "run.warmup=6s",
            "run.duration=14s");
    PointResult point = simulate(study);
    Prediction prediction = predict(study);
    // So short a run draws more or fewer than the mean number of arrivals.
    double load = requireNonNull(TestStudies.first(point).throughput().mean()) / 20;
    assertThat(prediction.utilization(Resource.CPU) * load)
        .isCloseTo(utilization(point, Resource.CPU), withinPercentage(10));
    // The disks are nearly idle, so they are compared in points.
    assertThat(prediction.utilization(Resource.DISK))
        .isCloseTo(utilization(point, Resource.DISK), within(0.02));
  }

  @Test
  void materializedOutputsMakeAQuerysOperatorsFollowOneAnother() {
    Study study =
        Scenarios.example(
            "joins-80",
            "machine.nodes=40",
            "workload.joins.arrivals={rate-per-node=null, terminals=1}",
            "run={warmup=0s, duration=5s}");

    assertThat(predict(study).classes().get(0).responseSeconds())
        .isCloseTo(TestStudies.first(simulate(study)).responseTime().mean(), withinPercentage(15));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "query { scan { relation = B, selectivity = 10% } }",
        "query { scan { relation = B, index = unclustered, selectivity = 5% } }",
        "query { sort { input.scan.relation = B }, result = store }",
        "query { aggregate { input.scan.relation = B, groups = 4000 } }",
        "query { distinct { input.scan.relation = A, result-size = 50% } }",
        "query { union.inputs = [{ scan.relation = A }, { project.input.scan.relation = B }] }",
        "query.join { algorithm = hybrid-hash, inner.scan.relation = A, outer.scan.relation = B }",
        "query.join { algorithm = pphj, inner.scan.relation = A, outer.scan.relation = B }",
        "query.join { algorithm = sort-merge, inner.scan.relation = A, outer.scan.relation = B }",
        "query.join { algorithm = nested-loop, inner.scan { relation = B, index = clustered },"
            + " outer.scan { relation = A, selectivity = 10% }, result-tuples = 400 }",
        "query.multi-join { shape = left-deep,"
            + " inputs = [{ scan.relation = A }, { scan.relation = A }, { scan.relation = B }] }",
        "transaction { relation = B, selects = 4, updates = 1, locality = any }",
      })
  void oneRequestsWorkAndTimeAreCloseToTheSimulated(String request) {
    Study study = Scenarios.study(MACHINE + "workload.q { " + request + " }");
    PointResult point = simulate(study);
    ClassResult simulated = TestStudies.first(point);
    Prediction prediction = predict(study);
    Prediction.ClassPrediction predicted = prediction.classes().get(0);
    double rate = requireNonNull(simulated.throughput().mean());
    for (Resource resource : new Resource[] {Resource.CPU, Resource.DISK}) {
      assertThat(prediction.utilization(resource) / predicted.throughput())
          .as("%s time of one request", resource)
          .isCloseTo(utilization(point, resource) / rate, withinPercentage(15));
    }
    assertThat(predicted.tempPages())
        .isCloseTo(simulated.mean(Figure.TEMP_IO_PAGES), withinPercentage(15));
    assertThat(predicted.responseSeconds())
        .isCloseTo(requireNonNull(simulated.responseTime().mean()), withinPercentage(30));
  }

  /**
   * Five pages take half a turn of 5 ms, one transfer, four transfers beside their CPU work, and 4
   * ms.
   */
  @Test
  void aScanWorksOnItsPagesWhileTheDiskFillsACacheContext() {
    Study study =
        Scenarios.study(
            """
            machine { nodes = 1, cpu.mips = 2.5 }
            machine.disks { count = 1, model = mechanical, rotation-time = 10ms, transfer-rate = 2048000B/s }
            costs { start-io = 0, read-tuple = 500 }
            database.A.tuples = 20000
            workload.q { arrivals.terminals = 1, query { scan.relation = A, result = discard } }
            """);

    assertThat(predict(study).classes().get(0).responseSeconds())
        .isCloseTo(200 * (0.005 + 0.004 + 4 * 0.004 + 0.004), withinPercentage(2));
  }

  @Test
  void lookUpsMissTheBufferWhenScansPushTheirPagesOut() {
    Study study =
        Scenarios.study(
            """
            run { warmup = 20s, duration = 100s, checked = true }
            machine { memory = 1MiB, disks { count = 4, cache-pages = 8 } }
            database {
              small { tuples = 2000, tuple-size = 400B, indexes = [clustered] }
              large { tuples = 40000, tuple-size = 400B, indexes = [clustered] }
            }
            workload {
              lookups { arrivals.rate = 5, transaction.relation = small }
              scans { arrivals.rate = 2, query.scan { relation = large, index = clustered, selectivity = 1% } }
            }
            """);
    assertThat(predict(study).classes().get(0).responseSeconds())
        .isCloseTo(
            requireNonNull(TestStudies.first(simulate(study)).responseTime().mean()),
            withinPercentage(30));
  }

  @ParameterizedTest
  @CsvSource({
    "admission-delay, 10s, 40s",
    "data-placement, 1s, 2s",
    "debit-credit, 2s, 3s",
    "hot-locks, 2s, 10s",
    "isolation, 5s, 20s",
    "memory-policies, 50s, 200s"
  })
  void anExampleWithoutItsSweepIsWithinThirtyPercentOrHasAWarning(
      String example, String warmup, String duration) {
    Study study =
        Scenarios.example(
            example,
            "run.warmup=" + warmup,
            "run.duration=" + duration,
            "run.replications=1",
            "sweep={}");
    PointResult point = simulate(study);

    for (Prediction.ClassPrediction each : predict(study).classes()) {
      double ratio = each.responseSeconds() / responseSeconds(point, each.name());
      assertThat(Math.abs(ratio - 1) <= 0.3 || !each.warnings().isEmpty())
          .as("%s is predicted at %s times its simulated response time", each.name(), ratio)
          .isTrue();
    }
  }

  @Test
  void lookUpsWaitBehindAQueryThatFillsEveryCore() {
    Study study =
        Scenarios.study(
            """
            run { warmup = 5s, duration = 100s }
            machine { memory = 64MiB, extent-pages = 16, cpu.count = 8 }
            database { big { tuples = 400000, tuple-size = 100B, resident = 100% }, small { tuples = 1000, resident = 100% } }
            workload {
              lookups { arrivals.rate = 20, transaction { relation = small, selects = 4 } }
              scans { arrivals { terminals = 2, think-time = 1s }, query { scan { relation = big, selectivity = 0.1% }, result = discard } }
            }
            """);
    PointResult point = simulate(study);

    for (Prediction.ClassPrediction each : predict(study).classes()) {
      assertThat(each.warnings()).isEmpty();
      assertThat(each.responseSeconds())
          .as(each.name())
          .isCloseTo(responseSeconds(point, each.name()), withinPercentage(30));
    }
  }

  private static double responseSeconds(PointResult point, String className) {
    return point.measured().workloadClass(className).orElseThrow().responseTime().mean();
  }

  private static PointResult simulate(Study study) {
    return TestStudies.run(study, 1, RunWatcher.NONE).points().get(0);
  }

  private static Prediction predict(Study study) {
    return new Predictor(TestStudies.POLICIES).predict(study.points().get(0).scenario());
  }

  private static double utilization(PointResult point, Resource resource) {
    return requireNonNull(point.measured().utilization(resource).mean());
  }
}
