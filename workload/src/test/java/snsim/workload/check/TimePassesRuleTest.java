package snsim.workload.check;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import snsim.workload.reader.Scenarios;

class TimePassesRuleTest {
  private static final String FREE =
      """
      machine { nodes = 2, groups { first { from = 0, to = 1 }, second { from = 1, to = 2 } } }
      machine.log.write-time = 0s
      costs { begin-transaction = 0, end-transaction = 0, read-tuple = 0, write-tuple = 0 }
      costs { start-io = 0, queue-tuple = 0 }
      database.t { tuples = 200, placement.nodes = first }
      workload.a.arrivals { terminals = 1, nodes = first }
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          transaction { relation = t, updates = 1 }       | costs.write-tuple = 100
          transaction { relation = t, updates = 1 }       | machine.log.write-time = 1ms
          transaction { relation = t, updates = 1 }       | machine.log.group-wait = 1ms
          transaction { relation = t, updates = 1 }       | costs.start-io = 100
          transaction.relation = t                        | costs.lock = 100
          transaction.relation = t                        | costs.apply-predicate = 100
          transaction.relation = t                        | costs.start-scan = 100
          transaction.relation = t                        | costs.end-scan = 100
          transaction.relation = t                        | database.t.tuples = 100000
          transaction.relation = t                        | database.t.placement.nodes = all
          transaction { relation = t, locality = local }  | database.t.placement.nodes = second
          query.scan.relation = t                         | costs.write-tuple = 100
          query.scan.relation = t                         | costs.schedule-operator = 100
          query.scan.relation = t                         | costs.read-tuple = 0.001
          query.scan.relation = t                         | machine.buffer.cold = true
          query.scan.relation = t                         | workload.a.query.result = store
          query.scan.relation = t                         | database.t.placement.nodes = second
          steps = [{ cpu = 0s, node = 0 }]                | workload.a.arrivals.nodes = second
          steps = [{ cpu = 0s, across = first }]          | workload.a.arrivals.nodes = second
          """)
  void anyOneCostThatARequestPaysLetsTheClockAdvance(String work, String cost) {
    String free = FREE + "workload.a { " + work + " }\n";

    assertThatThrownBy(() -> Scenarios.parse(free)).hasMessageContaining("never advance");
    assertThatCode(() -> Scenarios.parse(free, cost)).doesNotThrowAnyException();
  }

  @ParameterizedTest
  @CsvSource({"costs.write-tuple = 100", "machine.log.write-time = 1ms", "costs.start-io = 100"})
  void aCostThatAReaderDoesNotPayIsOfNoHelp(String cost) {
    assertThatThrownBy(() -> Scenarios.parse(FREE + "workload.a.transaction.relation = t", cost))
        .hasMessageContaining("never advance");
  }
}
