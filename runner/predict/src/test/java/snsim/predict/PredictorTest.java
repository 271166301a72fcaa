package snsim.predict;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.assertj.core.data.Percentage;
import org.junit.jupiter.api.Test;
import snsim.experiment.TestStudies;
import snsim.experiment.results.Resource;
import snsim.workload.reader.ScenarioReader;
import snsim.workload.reader.Scenarios;
import snsim.workload.reader.Study;

class PredictorTest {
  private static final Percentage TEXTBOOK = withinPercentage(0.1);

  @Test
  void theCentralServerMatchesItsExactSolution() {
    Prediction prediction =
        new Predictor(TestStudies.POLICIES)
            .predict(Scenarios.example("closed-network").points().get(0).scenario());
    Prediction.ClassPrediction jobs = prediction.classes().get(0);
    assertThat(jobs.throughput()).isCloseTo(9.288, TEXTBOOK);
    assertThat(jobs.responseSeconds()).isCloseTo(0.2921, TEXTBOOK);
    assertThat(jobs.standAloneSeconds()).isCloseTo(0.16, TEXTBOOK);
    assertThat(jobs.greatestThroughput()).isCloseTo(1 / 0.06, TEXTBOOK);
    assertThat(prediction.utilization(Resource.CPU)).isCloseTo(9.288 * 0.04, TEXTBOOK);
    assertThat(prediction.bottleneck().where()).isEqualTo("disk on node 0");
  }

  @Test
  void openQueuesMatchTheirFormulas() {
    assertThat(response(TestStudies.QUEUE)).isCloseTo(0.02, TEXTBOOK);
    assertThat(response(TestStudies.QUEUE, "workload.jobs.steps.0.distribution=constant"))
        .isCloseTo(0.015, TEXTBOOK);
    assertThat(response(TestStudies.QUEUE, "machine.cpu.count=2"))
        .isCloseTo(0.01 / (1 - 0.25 * 0.25), TEXTBOOK);
    assertThat(response(TestStudies.QUEUE, "machine.cpu.speed=200%"))
        .isCloseTo(0.005 / 0.75, TEXTBOOK);
  }

  @Test
  void aJacksonNetworkAcrossNodesAddsItsQueuesAndItsMoves() {
    String tandem =
        """
        machine { nodes = 4, network.latency = 2ms, disks.count = 1 }
        workload.jobs {
          arrivals.rate = 40
          steps = [{ cpu = 10ms }, { delay = 5ms }, { disk = 20ms, node = 3 }]
        }
        """;
    assertThat(response(tandem))
        .isCloseTo(0.01 / 0.9 + 0.005 + 0.75 * 0.002 + 0.02 / 0.2, TEXTBOOK);
    assertThat(predict(tandem).bottleneck()).hasFieldOrPropertyWithValue("nodes", "node 3");
  }

  @Test
  void aLoneQuerysMemoryIsLostToTheTransactions() {
    String mixed =
        """
        machine { memory = 4MiB, buffer.replacement = love-hate, disks.cache-pages = 0 }
        database { accounts.tuples = 4000, history.tuples = 20000 }
        workload {
          lookups { arrivals.rate = 0.1, transaction.relation = accounts }
          work.arrivals.terminals = 1
          work.query.join { algorithm = hybrid-hash, inner.scan.relation = history, outer.scan.relation = history }
        }
        """;
    // The accounts' 200 pages fit beside a join's minimum. Beside all it can use, a look-up takes
    // an access of 15 ms more.
    assertThat(response(mixed, "control.memory-policy=available"))
        .isGreaterThan(response(mixed, "control.memory-policy=minimum") + 0.014);
  }

  @Test
  void anOverloadGetsItsLimitAndNoResponseTime() {
    Prediction prediction = predict(TestStudies.QUEUE, "workload.jobs.arrivals.rate=105");
    assertThat(prediction.saturated()).isTrue();
    assertThat(prediction.classes().get(0).responseSeconds()).isNaN();
    assertThat(prediction.classes().get(0).greatestThroughput()).isCloseTo(100, TEXTBOOK);
    assertThat(prediction.utilization(Resource.CPU)).isCloseTo(1.05, TEXTBOOK);
  }

  @Test
  void theBalanceOfCpusAndDisksIsThatOfPiraheshEtAl() {
    // 20 tuples a page at 850 instructions, and 3,000 for the I/O, make 20,000.
    String scan =
        """
        hardware = pirahesh-1990
        machine { nodes = 1, disks.cache-pages = 64 }
        costs.read-tuple = 850
        database.R { tuples = 20000000, tuple-size = 200B }
        workload.q {
          arrivals.terminals = 1
          query { scan { relation = R, selectivity = 0% }, result = discard }
        }
        """;
    Prediction.Balance slow = predict(scan).classes().get(0).balance();
    assertThat(slow.instructionsPerPage()).isCloseTo(20_000, TEXTBOOK);
    assertThat(slow.inSequence()).isCloseTo(2.5, within(0.05));
    assertThat(slow.disksPerCpu()).isCloseTo(slow.inSequence(), TEXTBOOK);
    assertThat(slow.atRandom()).isCloseTo(31, withinPercentage(5));
    Prediction.Balance fast =
        predict(scan, "machine.disks.access-time=7ms", "machine.disks.prefetch-time=0.137ms")
            .classes()
            .get(0)
            .balance();
    assertThat(fast.inSequence()).isCloseTo(1500 * (0.007 / 64 + 0.000137), TEXTBOOK);
    assertThat(fast.atRandom()).isCloseTo(10.5, TEXTBOOK);
  }

  @Test
  void aStepAcrossAGroupIsFasterAloneAndIsNoLessWork() {
    Prediction prediction =
        predict(TestStudies.QUEUE, "machine.nodes=4", "workload.jobs.steps.0.across=all");
    assertThat(prediction.classes().get(0).standAloneSeconds())
        .isCloseTo(0.01 / 4 + 2 * 0.0005, TEXTBOOK);
    assertThat(prediction.utilization(Resource.CPU)).isCloseTo(0.5 / 4, TEXTBOOK);
  }

  @Test
  void anEmptyRelationAndIdleClassesStillHaveFigures() {
    Prediction prediction =
        predict(
            """
            machine.nodes = 2
            database { none.tuples = 0, one.tuples = 1 }
            workload.a {
              arrivals.rate = 0
              query.join { inner.scan.relation = none, outer.scan.relation = one }
            }
            workload.b { arrivals.terminals = 0, transaction.relation = one }
            workload.c { arrivals.rate = 1, query.sort.input.scan.relation = none }
            """);
    assertThat(prediction.classes()).allMatch(each -> each.responseSeconds() > 0);
    assertThat(prediction.classes())
        .extracting(Prediction.ClassPrediction::throughput)
        .containsExactly(0.0, 0.0, 1.0);
  }

  @Test
  void everyExampleHasAPrediction() {
    for (String example : ScenarioReader.examples()) {
      Study study = Scenarios.example(example);
      Prediction prediction =
          new Predictor(TestStudies.POLICIES, study).predict(study.points().get(0).scenario());
      assertThat(prediction.bottleneck().utilization()).as(example).isPositive().isFinite();
      assertThat(prediction.classes()).as(example).allMatch(each -> each.standAloneSeconds() > 0);
    }
  }

  private static double response(String hocon, String... sets) {
    return predict(hocon, sets).classes().get(0).responseSeconds();
  }

  private static Prediction predict(String hocon, String... sets) {
    return new Predictor(TestStudies.POLICIES).predict(Scenarios.parse(hocon, sets));
  }
}
