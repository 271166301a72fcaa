package snsim.workload.reader;

import static org.assertj.core.api.Assertions.assertThat;
import static snsim.workload.reader.Readings.mistakes;
import static snsim.workload.reader.Readings.roundTripped;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import snsim.workload.scenario.Arrivals;
import snsim.workload.scenario.Scenario;
import snsim.workload.scenario.WorkloadClass;

class WorkloadShiftsTest {
  private static final String BASE =
      """
      machine { nodes = 4, memory = 8MiB, groups { low { to = 2 }, high { from = 2 } } }
      database { r { tuples = 1000, indexes = [clustered], placement.nodes = low }, s.tuples = 500 }
      workload {
        jobs { arrivals.rate = 5, steps = [{ cpu = 1ms }, { cpu = 2ms }] }
        oltp { arrivals { terminals = 3, think-time = 2s }, transaction { relation = r, selects = 4 } }
        report { arrivals.rate = 1, query.join { inner.scan.relation = r, outer.scan.relation = s } }
      }
      """;

  /** Returns the scenario's text with one shift each second. */
  private static String shifted(String... sets) {
    return IntStream.range(0, sets.length)
        .mapToObj(i -> "{ at = %ss, set { %s } }".formatted(i + 1, sets[i]))
        .collect(Collectors.joining(", ", BASE + "shifts = [", "]"));
  }

  private static List<Shift> shifts(String... sets) {
    return roundTripped(shifted(sets)).points().get(0).shifts();
  }

  private static Scenario after(String... sets) {
    return shifts(sets).get(sets.length - 1).scenario();
  }

  @Test
  void aClassKeepsItsIndexWhateverIsAddedOrRetired() {
    String job = " { arrivals.rate = 1, steps = [{ cpu = 1ms }] }";
    List<Shift> shifts =
        shifts(
            "workload.zz" + job,
            "workload { jobs = null, b" + job + ", a" + job + " }",
            "workload.jobs" + job);

    assertThat(shifts.get(0).scenario().classNames())
        .containsExactly("jobs", "oltp", "report", "zz");
    assertThat(shifts.get(1).scenario().classNames())
        .containsExactly("jobs", "oltp", "report", "zz", "a", "b");
    assertThat(shifts.get(2).scenario().classNames())
        .isEqualTo(shifts.get(1).scenario().classNames());
    assertThat(shifts)
        .extracting(shift -> shift.scenario().workloadClass("jobs").absent())
        .containsExactly(false, true, false);
    assertThat(shifts.get(1).changes()).hasSize(3).contains("workload.jobs = null");
  }

  @Test
  void everyClassCanBeRetired() {
    assertThat(after("workload = null").classes()).hasSize(3).allMatch(WorkloadClass::absent);
  }

  @Test
  void oneKindOfArrivalsReplacesAnotherAndTerminalsComeBackWithTheirThinkTime() {
    List<Shift> shifts =
        shifts(
            "workload.oltp.arrivals.rate = 7",
            "workload.oltp.arrivals.rate-per-node = 2",
            "workload.oltp.arrivals.terminals = 9");

    assertThat(shifts)
        .extracting(shift -> shift.scenario().workloadClass("oltp").arrivals())
        .containsExactly(
            new Arrivals(7.0, null, null, null, 0, "all", null),
            new Arrivals(null, 2.0, null, null, 0, "all", null),
            new Arrivals(null, null, 9, null, 2_000_000_000L, "all", null));
    assertThat(shifts.get(2).changes()).containsExactly("workload.oltp.arrivals.terminals = 9");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      jobs | steps.1.disk = 3ms | steps = [{ cpu = 1ms }, { disk = 3ms }]
      jobs | transaction.relation = s | steps = null, transaction.relation = s
      report | query.scan.relation = s | query { join = null, scan.relation = s }
      report | query.join.inner.sort.input.scan.relation = r | query.join.inner { scan = null, sort.input.scan.relation = r }
      oltp | transaction.update-statement.selectivity = 1% | transaction { selects = null, update-statement.selectivity = 1% }
      """)
  void aShiftNeedNotTakeAwayWhatItReplaces(String name, String set, String spelledOut) {
    String inClass = "workload." + name + " { %s }";

    assertThat(after(inClass.formatted(set)).workloadClass(name))
        .isEqualTo(
            Scenarios.parse(BASE, "workload." + name + "={" + spelledOut + "}")
                .workloadClass(name));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      workload.job.arrivals.rate = 2 | workload.job: there is no such class at that time; to add it, give its `arrivals`
      workload.jobs.arrivals.rate = 2 | workload.jobs: an earlier shift retires this class
      workload.report.arrivals.think-time = 1s | only `terminals` have a think time
      workload.report.arrivals { rate = 1, terminals = 1 } | found rate and terminals
      workload.report.arrivals.trace = log.csv | arrivals.trace: a shift cannot change this: a trace's rows
      workload.log { arrivals.trace = log.csv, steps = [{ cpu = 1ms }] } | log.arrivals.trace: a shift cannot change this
      database.s.tuples = 600 | a shift cannot change this: the relations are laid out
      workload.report.query.scan.selectivity = 1% | (the shift replaces `join` with `scan`, so it must give the whole `scan`)
      workload.oltp.query.isolation = versions | (the shift replaces `transaction` with `query`
      workload.oltp.arrivals.nodes = 3 | machine.groups.one { from = 3, to = 4 }
      database.s.hottest = 1 | from 0 to 0, found 1
      workload.oltp.transaction.access { pattern = zipf, hot-nodes = high } | no node of the group high holds r
      """)
  void aBadShiftOfTheWorkloadNamesItsCause(String set, String cause) {
    assertThat(mistakes(shifted("workload.jobs = null", set)))
        .singleElement()
        .asString()
        .contains(cause);
  }

  @Test
  void retiringAClassThatIsNotThereIsOnlyAWarning() {
    assertThat(Scenarios.study(shifted("workload.reprot = null")).warnings())
        .singleElement()
        .asString()
        .contains("nothing is retired", "did you mean report?");
  }
}
