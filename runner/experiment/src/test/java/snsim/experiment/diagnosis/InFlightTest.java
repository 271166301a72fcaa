package snsim.experiment.diagnosis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import snsim.experiment.TestStudies;
import snsim.experiment.run.RunWatcher;
import snsim.kernel.Time;
import snsim.node.meter.Awaited;
import snsim.workload.reader.Scenarios;

class InFlightTest {
  private static final String MACHINE =
      """
      run { warmup = 0s, duration = 1s, follow-up = 0s }
      machine { nodes = 3, groups { home { from = 0, to = 1 }, data { from = 2, to = 3 } } }
      database.counter { tuples = 1, indexes = [unclustered], placement.nodes = data }
      database.r { tuples = 4000, placement.nodes = data }
      """;

  private static final String JOINS =
      """
      machine { memory = 2MiB, groups.data.disks.speed = 1% }
      workload.w {
        arrivals { terminals = 2, nodes = home }
        query.join { inner.scan.relation = r, outer.scan.relation = r, memory = maximum }
      }
      control.join-policy = data-nodes
      """;

  @Test
  void aLocksWaiterNamesTheRowAndItsHolderAndTheNextWaitsForASlot() {
    List<InFlightRequest> requests =
        atTheEnd(
            """
            machine { log.write-time = 100s, multiprogramming-level = 2 }
            workload.w {
              arrivals { terminals = 3, nodes = home }
              transaction { relation = counter, updates = 1 }
            }
            """);

    assertThat(requests)
        .map(InFlightTest::words)
        .containsExactly(
            "0-0 prepare [0, 2] the log of node 2, in service",
            "0-1 1. update [0, 2] the lock on row 0 of counter on node 2, held by w 0-0",
            "0-2 input queue [0] a slot on node 0");
    assertThat(requests)
        .allMatch(each -> each.ageNanos() == Time.SECOND && each.className().equals("w"));
  }

  @Test
  void aQueryNamesItsOperatorAndTheMemoryThatItWaitsFor() {
    assertThat(atTheEnd(JOINS))
        .map(InFlightTest::words)
        .containsExactly(
            "0-0 1. scan r, 2. scan r [0, 2] a disk of node 2, in the queue",
            "0-1 3. pphj join [0, 2] the memory of node 2");
  }

  @Test
  void aQueryThatIsHeldBackWaitsForAdmission() {
    assertThat(atTheEnd(JOINS + "control.admission-policy = serial"))
        .map(InFlightTest::words)
        .endsWith("0-1 admission [0] the admission policy");
  }

  @ParameterizedTest
  @ValueSource(strings = {"0", "1"})
  void jobsAreFoundInBookedQueuesAndInThoseWithPriorities(String priority) {
    String jobs =
        """
        workload.w {
          arrivals { terminals = 2, nodes = home }
          priority.cpu = PRIORITY
          steps = [{ delay = 1ms, distribution = constant }, { node = 1, cpu = 9s, distribution = constant }]
        }
        """;

    assertThat(atTheEnd(jobs.replace("PRIORITY", priority)))
        .map(InFlightTest::words)
        .containsExactly(
            "0-0 step 2 [0, 1] the CPU of node 1, in service",
            "0-1 step 2 [0, 1] the CPU of node 1, in the queue");
  }

  @Test
  void onlyTheOldestAreListedAndTheOldestComesFirst() {
    List<InFlightRequest> requests =
        atTheEnd(
            "workload.w { arrivals.rate = 100, steps = [{ delay = 9s, distribution = constant }] }");

    assertThat(requests).hasSize(10).map(InFlightRequest::arrivalNanos).isSorted();
    assertThat(requests).allMatch(each -> each.arrivalNanos() + each.ageNanos() == Time.SECOND);
    // A node's requests are numbered in their order, so no older one is left out.
    assertThat(requests).map(InFlightRequest::name).contains("0-0", "1-0", "2-0");
    assertThat(requests.get(0).waits().get(0).resource()).isEqualTo(Awaited.DELAY);
  }

  private static List<InFlightRequest> atTheEnd(String scenario) {
    List<InFlightRequest> requests = new ArrayList<>();
    RunWatcher asker = run -> requests.addAll(run.ended() ? run.inFlight(10) : List.of());
    TestStudies.run(Scenarios.study(MACHINE + scenario), 1, asker);
    return requests;
  }

  private static String words(InFlightRequest request) {
    return "%s %s %s %s"
        .formatted(request.name(), request.step(), request.nodes(), request.waits().get(0).words());
  }
}
