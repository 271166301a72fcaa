package snsim.node.query;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import snsim.node.machine.TestRun;
import snsim.node.meter.Counter;
import snsim.node.query.profile.OperatorProfile;
import snsim.node.query.profile.QueryProfile;

/** A run in which class {@code q} has one query, alone, from time 0. */
record OneQuery(TestRun run) {
  /** Runs the query that the text describes under {@code workload.q.query}. */
  static OneQuery of(String hocon) {
    TestRun run =
        TestRun.of(
            """
            run { warmup = 0s, duration = 2000s }
            control { report-interval = 1000s, deadlock-interval = 1000s }
            workload.q.arrivals { terminals = 1, think-time = 0s }
            shifts = [{ at = 1us, set.workload.q.arrivals.terminals = 0 }]
            """
                + hocon);
    assertThat(run.total("q", Counter.COMPLETED)).as("completed queries").isEqualTo(1);
    return new OneQuery(run);
  }

  double count(Counter counter) {
    return run.total("q", counter);
  }

  double seconds() {
    return run.responseSeconds("q");
  }

  /** Returns the operators whose label starts with a text, inputs first. */
  List<OperatorProfile> operators(String label) {
    return run.notes(QueryProfile.class).get(0).operators().stream()
        .filter(operator -> operator.label().startsWith(label))
        .toList();
  }

  OperatorProfile operator(String label) {
    List<OperatorProfile> found = operators(label);
    assertThat(found).as(label).hasSize(1);
    return found.get(0);
  }
}
