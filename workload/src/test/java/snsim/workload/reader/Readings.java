package snsim.workload.reader;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.List;
import snsim.workload.hocon.HoconObject;
import snsim.workload.input.BadInputException;
import snsim.workload.input.InputPosition;
import snsim.workload.input.Problem;
import snsim.workload.setting.SettingRecords;

/** What the reader's tests share. */
final class Readings {
  private static final HoconObject NO_KEYS = HoconObject.empty(InputPosition.of("nowhere"));

  /** The least scenario, on one line. */
  static final String JOBS = "workload.jobs { arrivals.rate = 10, steps = [{ cpu = 20ms }] }\n";

  private Readings() {}

  /** Returns the lines with which a scenario is refused. */
  static List<String> mistakes(String hocon, String... sets) {
    BadInputException refusal =
        catchThrowableOfType(BadInputException.class, () -> Scenarios.study(hocon, sets));
    assertThat(refusal).as("the refusal").isNotNull();
    return refusal.problems().stream().map(Problem::toString).toList();
  }

  /**
   * Reads a study, and asserts that its resolved text and its draft, and each point's, give the
   * same again.
   */
  static Study roundTripped(String hocon, String... sets) {
    Study study = Scenarios.study(hocon, sets);
    assertSame(Scenarios.study(study.text()), study);
    assertSame(study.draft().build(), study);
    for (SweepPoint point : study.points()) {
      assertThat(point.draft().build().text()).isEqualTo(point.text());
      SweepPoint alone = Scenarios.study(point.text()).points().get(0);
      assertThat(alone.scenario()).isEqualTo(point.scenario());
      assertThat(shiftsOf(alone)).isEqualTo(shiftsOf(point));
    }
    return study;
  }

  static void assertSame(Study actual, Study expected) {
    assertThat(actual.points())
        .map(Readings::withoutDraft)
        .isEqualTo(expected.points().stream().map(Readings::withoutDraft).toList());
    assertThat(actual.text()).isEqualTo(expected.text());
  }

  /** A draft also knows where each key was written, in which equal studies may differ. */
  private static List<Object> withoutDraft(SweepPoint point) {
    return List.of(point.parameters(), point.scenario(), shiftsOf(point), point.text());
  }

  /** Leaves out the shifts' parsed keys, for the same reason. */
  private static List<Shift> shiftsOf(SweepPoint point) {
    return point.shifts().stream()
        .map(shift -> SettingRecords.with(Shift.class, shift, "keys", NO_KEYS))
        .toList();
  }
}
