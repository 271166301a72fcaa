package snsim.workload.reader;

import java.util.List;
import snsim.workload.scenario.Scenario;

/** Reads scenarios from text in one line, accepting any policy name. Meant for tests and tools. */
public final class Scenarios {
  private Scenarios() {}

  /** Returns the first point's scenario, given HOCON text and any {@code KEY=VALUE} overrides. */
  public static Scenario parse(String hocon, String... sets) {
    return study(hocon, sets).points().get(0).scenario();
  }

  /** Returns the study, given HOCON text and any {@code KEY=VALUE} overrides. */
  public static Study study(String hocon, String... sets) {
    return new ScenarioReader().readText(hocon, "scenario", List.of(sets));
  }

  /** Returns a bundled example, given its name and any {@code KEY=VALUE} overrides. */
  public static Study example(String name, String... sets) {
    return new ScenarioReader().read(name, List.of(sets));
  }
}
