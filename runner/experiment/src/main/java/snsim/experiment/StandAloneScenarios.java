package snsim.experiment;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import snsim.control.registry.Policies;
import snsim.control.registry.PolicyKind;
import snsim.experiment.run.RunResult;
import snsim.experiment.totals.FollowedRequests;
import snsim.kernel.Time;
import snsim.policy.PolicyDefinition;
import snsim.policy.PolicyTrait;
import snsim.workload.hocon.Key;
import snsim.workload.reader.ScenarioDraft;
import snsim.workload.reader.Shift;
import snsim.workload.reader.SweepPoint;
import snsim.workload.scenario.Arrivals;
import snsim.workload.scenario.Scenario;
import snsim.workload.setting.KeyDeclaration;

/**
 * Derives the scenarios that measure each class of a point alone: one request at a time, admitted
 * at once, with all the memory that is there. The fairness metric needs these times, and so does an
 * admission policy that declares {@link PolicyTrait#NEEDS_STAND_ALONE_TIMES}.
 */
record StandAloneScenarios(SweepPoint point, Policies policies) {

  /** These go back to their defaults: one exact run, under the default policies. */
  private static final List<String> RESET_KEYS =
      List.of(
          "name",
          "shifts",
          "run.stop-at",
          "run.window",
          "run.fairness",
          "run.replications",
          "control.admission-policy",
          "control.memory-policy");

  /** Returns the classes whose stand-alone time is needed and not given. */
  List<String> classesToMeasure() {
    if (!neededFromTheStart() && firstShiftInNeed().isEmpty()) {
      return List.of();
    }
    return point.scenario().classNames().stream().filter(name -> givenNanos(name) == null).toList();
  }

  /**
   * Returns a class's {@code stand-alone-time} in the scenario, at the moment it is first needed.
   */
  @Nullable Long givenNanos(String className) {
    Scenario scenario = firstShiftInNeed().map(Shift::scenario).orElse(point.scenario());
    return scenario.workloadClass(className).standAloneTimeNanos();
  }

  /** Returns the time that a class's own run measured, unless none of its requests completed. */
  @Nullable Long measuredNanos(String className, RunResult run) {
    int index = point.scenario().classNames().indexOf(className);
    FollowedRequests requests = run.measured().interval().requests().get(index);
    double seconds = requests.completed() > 0 ? requests.times().mean() : 0;
    return seconds > 0 ? Math.max(1, Time.ofSeconds(seconds)) : null;
  }

  /** Returns the text of the scenario in which one class runs alone. */
  String textFor(String className) {
    ScenarioDraft alone = point.draft();
    for (String key : RESET_KEYS) {
      alone = alone.unset(Key.parse(key));
    }
    // Admission settings go too, so that a sweep over one of them measures each class only once.
    // Settings under a name that another kind of policy shares must stay.
    for (PolicyDefinition<?> unused : policies.ofKind(PolicyKind.ADMISSION)) {
      if (policies.all().filter(each -> each.name().equals(unused.name())).count() == 1) {
        alone = alone.unset(Key.of("control", "settings", unused.name()));
      }
    }
    for (String name : point.scenario().classNames()) {
      Key arrivals = Key.of("workload", name, "arrivals");
      for (String key : KeyDeclaration.keysOf(Arrivals.class)) {
        alone = key.equals("nodes") ? alone : alone.unset(arrivals.child(key));
      }
      boolean measured = name.equals(className);
      alone =
          alone
              .set(arrivals.child("terminals"), measured ? "1" : "0")
              .set(arrivals.child("think-time"), measured ? "0s" : "1s");
    }
    return alone.build().text();
  }

  /**
   * Returns the point with the measured times filled in. If only a shift needs them, they take
   * effect with that shift. A live shift cannot change the past, and its replay must match it.
   *
   * @param measure gives a class's time in nanoseconds, or null if none of its requests completed
   */
  SweepPoint withTimes(Function<String, @Nullable Long> measure) {
    Map<String, Long> nanos = new LinkedHashMap<>();
    classesToMeasure().forEach(name -> nanos.computeIfAbsent(name, measure));
    if (nanos.isEmpty()) {
      return point;
    }
    ScenarioDraft timed = point.draft();
    for (Map.Entry<String, Long> time : nanos.entrySet()) {
      timed =
          timed.set(Key.of("workload", time.getKey(), "stand-alone-time"), time.getValue() + "ns");
    }
    return firstShiftInNeed()
        .map(Shift::atNanos)
        .map(timed::buildAsShift)
        .orElseGet(timed::build)
        .points()
        .get(0);
  }

  private boolean neededFromTheStart() {
    return point.scenario().run().fairness() || policyNeedsTimes(point.scenario());
  }

  private Optional<Shift> firstShiftInNeed() {
    return neededFromTheStart()
        ? Optional.empty()
        : point.shifts().stream().filter(shift -> policyNeedsTimes(shift.scenario())).findFirst();
  }

  private boolean policyNeedsTimes(Scenario scenario) {
    return policies.declared(scenario, PolicyTrait.NEEDS_STAND_ALONE_TIMES);
  }
}
