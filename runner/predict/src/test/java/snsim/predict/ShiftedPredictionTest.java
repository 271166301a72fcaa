package snsim.predict;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;
import snsim.experiment.TestStudies;
import snsim.experiment.results.Resource;
import snsim.workload.reader.Scenarios;

class ShiftedPredictionTest {
  private static List<Prediction> phases(String hocon) {
    return PhasePrediction.of(Scenarios.study(hocon), new Predictor(TestStudies.POLICIES)).stream()
        .map(PhasePrediction::prediction)
        .toList();
  }

  @Test
  void eachPhaseHasTheClassesThatAreThereInIt() {
    List<Prediction> phases =
        phases(
            TestStudies.QUEUE
                + """
                shifts = [
                  { at = 20s, set.workload.added { arrivals.rate = 25, steps = [{ cpu = 10ms }] } }
                  { at = 40s, set.workload.jobs = null }
                ]
                """);

    assertThat(phases.get(1).workloadClass("jobs").orElseThrow().responseSeconds())
        .isCloseTo(0.01 / 0.25, withinPercentage(0.1));
    assertThat(phases.get(2).classes())
        .singleElement()
        .satisfies(
            added ->
                assertThat(added.responseSeconds()).isCloseTo(0.01 / 0.75, withinPercentage(0.1)));
  }

  @Test
  void aHotSpotOnOneNodeGivesItsDiskThatShareOfTheReads() {
    List<Prediction> phases =
        phases(
            """
            machine { nodes = 4, disks { count = 1, cache-pages = 0 }, groups.third { from = 2, to = 3 } }
            database.t.tuples = 4000000
            workload.reads { arrivals.rate = 10, transaction.relation = t }
            shifts = [{ at = 20s, set.workload.reads.transaction.access {
              pattern = hot-spot, hot-tuples = 10%, hot-accesses = 70%, hot-nodes = third
            } }]
            """);

    // The hot node also has 15 parts in 90 of the cold tuples, which makes three quarters in all.
    assertThat(phases.get(1).bottleneck().where()).isEqualTo("disk on node 2");
    assertThat(phases.get(1).bottleneck().utilization())
        .isCloseTo(3 * phases.get(0).utilization(Resource.DISK), withinPercentage(1));
  }
}
