package snsim.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import snsim.control.registry.PolicyKind;
import snsim.policy.PolicyDefinition;
import snsim.policy.Setting;

/**
 * The tests that a policy of any kind must pass. Extend it in a test class. These tests put the
 * policy in awkward situations, and require every query to start. The control actor checks each
 * answer, also against the promises among the policy's {@linkplain PolicyDefinition#traits traits}.
 */
public abstract class PolicyContract {
  private static final int QUERIES = 12;
  private static final Duration LONGEST_WAIT = Duration.ofHours(1);

  /** Joins of three sizes, one of them with a plan of two joins, beside transactions. */
  private static final String SCENARIO =
      """
      database {
        tables { count = 6, skew = 1, tuples = 200000, indexes = [clustered] }
        accounts { tuples = 20000, indexes = [unclustered] }
      }
      workload {
        payments { arrivals.rate = 10, target-time = 50ms, transaction.relation = accounts }
        small { arrivals.rate = 1, query.join {
          inner.scan { relation = tables, selectivity = 0.01% }, outer.scan.relation = tables } }
        medium { arrivals.rate = 1, target-time = 60s, query.join {
          inner.scan { relation = tables, selectivity = 0.3% }
          outer.join { inner.scan { relation = tables, selectivity = 0.1% }, outer.scan.relation = tables } } }
        large { arrivals.rate = 1, query.join {
          inner.scan { relation = tables, selectivity = 10% }, outer.scan.relation = tables } }
      }
      """;

  /** Sends a node's load report, if any, before the query with the given number. */
  private interface LoadPattern {
    void report(ControlKit control, int node, int query);
  }

  /** Creates the tests. */
  protected PolicyContract() {}

  /** Returns the policy to test. */
  protected abstract PolicyDefinition<?> policy();

  /** Returns scenario keys to add, such as the policy's settings; none unless overridden. */
  protected String keys() {
    return "";
  }

  @Test
  final void saysWhatItDoes() {
    assertFalse(policy().rule().isBlank(), "the rule is blank");
    for (Setting<?> setting : policy().settings()) {
      assertFalse(setting.meaning().isBlank(), setting.name() + " has no meaning");
    }
  }

  @Test
  final void givesValidAnswersUnderUnevenLoad() {
    runQueries(8, "", PolicyContract::uneven);
  }

  @Test
  final void givesTheSameAnswersEveryTime() {
    assertEquals(
        runQueries(16, "", PolicyContract::uneven),
        runQueries(16, "", PolicyContract::uneven),
        "two runs with one seed differ");
  }

  @Test
  final void copesWithNoReports() {
    runQueries(8, "", (control, node, query) -> {});
  }

  @Test
  final void copesWithNoFreeMemoryAndFullCpus() {
    runQueries(8, "", (control, node, query) -> control.report(node, 1, 1, 0));
  }

  @Test
  final void copesWithOneNode() {
    runQueries(1, "", PolicyContract::uneven);
  }

  @Test
  final void keepsToAFixedDegree() {
    runQueries(
        8,
        "workload.small.query.join.degree = 7\nworkload.large.query.join.degree = 2",
        PolicyContract::uneven);
  }

  private static void uneven(ControlKit control, int node, int query) {
    control.report(
        node,
        (3 * node + query) % 11 / 10.0,
        (node + query) % 5 / 4.0,
        (17 * node + 5 * query) % 50);
  }

  /** Submits queries of each class in turn, sees them all through, and returns what they got. */
  private List<Object> runQueries(int nodes, String more, LoadPattern load) {
    ControlKit control =
        ControlKit.start(
            String.join(
                "\n",
                SCENARIO,
                "machine.nodes = " + nodes,
                "database.tables.placement.degree = " + Math.min(3, nodes),
                choosingKey(),
                more,
                keys()),
            policy());
    List<SubmittedQuery> unfinished = new ArrayList<>();
    for (int query = 0; query < QUERIES; query++) {
      for (int node = 0; node < nodes; node++) {
        load.report(control, node, query);
      }
      unfinished.add(control.submit(List.of("large", "medium", "small").get(query % 3)));
      control.advance(Duration.ofMillis(100));
    }
    List<Object> answers = new ArrayList<>(control.dataNodes("tables"));
    Duration step = Duration.ofSeconds(5);
    for (Duration waited = Duration.ZERO; !unfinished.isEmpty(); waited = waited.plus(step)) {
      assertTrue(
          waited.compareTo(LONGEST_WAIT) < 0,
          unfinished.size() + " queries were never admitted to an idle machine");
      for (SubmittedQuery query : unfinished.stream().filter(SubmittedQuery::isPlaced).toList()) {
        answers.add(List.of(query.nodes(), query.allocation(), query.held()));
        query.finish();
        unfinished.remove(query);
      }
      for (int node = 0; node < nodes && !waited.isZero(); node++) {
        control.report(node, 0, 0, Integer.MAX_VALUE);
      }
      control.advance(step);
    }
    return answers;
  }

  private String choosingKey() {
    String key =
        switch (PolicyKind.of(policy().kind())) {
          case JOIN -> "control.join-policy";
          case MEMORY -> "control.memory-policy";
          case ADMISSION -> "control.admission-policy";
          case PLACEMENT -> "database.tables.placement.strategy";
        };
    return key + " = \"" + policy().name() + "\"";
  }
}
