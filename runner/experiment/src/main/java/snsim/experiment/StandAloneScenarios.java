package snsim.experiment;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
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
import snsim.workload.reader.Study;
import snsim.workload.reader.SweepPoint;
import snsim.workload.scenario.Arrivals;
import snsim.workload.scenario.ClassRoster;
import snsim.workload.scenario.Join;
import snsim.workload.scenario.MultiJoin;
import snsim.workload.scenario.Operator;
import snsim.workload.scenario.Query;
import snsim.workload.scenario.Scan;
import snsim.workload.scenario.Scenario;
import snsim.workload.scenario.Step;
import snsim.workload.scenario.Transaction;
import snsim.workload.scenario.WorkloadClass;
import snsim.workload.setting.KeyDeclaration;

/**
 * Derives the scenarios that measure each class of a point alone: one request at a time, admitted
 * at once, with all the memory that is there. The fairness metric needs these times, and so does an
 * admission policy that declares {@link PolicyTrait#NEEDS_STAND_ALONE_TIMES}.
 */
record StandAloneScenarios(SweepPoint point, Policies policies) {

  private static final long FROM_THE_START = -1;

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

  /**
   * A time that is needed and not given.
   *
   * @param neededAt the shift with which the time takes effect; null if it holds from the start. A
   *     live shift cannot change the past, and its replay must match it.
   * @param index the class's index in the scenario that measures it
   * @param text that scenario
   */
  record NeededTime(String className, @Nullable Shift neededAt, int index, String text) {
    /** Returns the time that the run measured, unless none of the class's requests completed. */
    @Nullable Long measuredNanos(RunResult run) {
      FollowedRequests requests = run.measured().interval().requests().get(index);
      double seconds = requests.completed() > 0 ? requests.times().mean() : 0;
      return seconds > 0 ? Math.max(1, Time.ofSeconds(seconds)) : null;
    }

    /** Returns the time in a point that has been given it. */
    @Nullable Long nanosIn(SweepPoint timed) {
      Scenario scenario =
          neededAt == null ? timed.scenario() : timed.scenarioAt(neededAt.atNanos());
      return scenario.workloadClass(className).standAloneTimeNanos();
    }
  }

  /** A class's work in outline, and the shift that gave it that outline; null if none did. */
  private record OutlinedWork(String outline, @Nullable Shift since) {}

  /**
   * Returns the times to measure, in the order in which they are needed. A class is measured as it
   * was at time 0, or when a shift added it or last changed the outline of its work.
   */
  List<NeededTime> needed() {
    List<NeededTime> needed = new ArrayList<>();
    Map<String, OutlinedWork> works = new HashMap<>();
    Set<String> timed = new HashSet<>();
    for (int i = -1; i < point.shifts().size(); i++) {
      Shift shift = i < 0 ? null : point.shifts().get(i);
      Scenario scenario = shift == null ? point.scenario() : shift.scenario();
      boolean wanted =
          scenario.run().fairness()
              || policies.declared(scenario, PolicyTrait.NEEDS_STAND_ALONE_TIMES);
      for (String name : scenario.classNames()) {
        WorkloadClass settings = scenario.workloadClass(name);
        OutlinedWork work = works.get(name);
        String outline = outlineOf(settings);
        if (work == null || !work.outline().equals(outline)) {
          work = new OutlinedWork(outline, shift);
          works.put(name, work);
          timed.remove(name);
        }
        if (settings.standAloneTimeNanos() != null || settings.absent()) {
          timed.remove(name);
        } else if (wanted && timed.add(name)) {
          needed.add(alone(name, work.since(), shift));
        }
      }
    }
    return needed;
  }

  /**
   * Returns the point with the measured times filled in.
   *
   * @param measure gives a time in nanoseconds, or null if none of the class's requests completed
   */
  SweepPoint withTimes(Function<NeededTime, @Nullable Long> measure) {
    SortedMap<Long, Map<String, Long>> byTime = new TreeMap<>();
    for (NeededTime time : needed()) {
      Long nanos = measure.apply(time);
      if (nanos != null) {
        long at = time.neededAt() == null ? FROM_THE_START : time.neededAt().atNanos();
        byTime.computeIfAbsent(at, key -> new LinkedHashMap<>()).put(time.className(), nanos);
      }
    }
    SweepPoint timed = point;
    for (Map.Entry<Long, Map<String, Long>> times : byTime.entrySet()) {
      ScenarioDraft draft = timed.draft();
      for (Map.Entry<String, Long> time : times.getValue().entrySet()) {
        draft =
            draft.set(
                Key.of("workload", time.getKey(), "stand-alone-time"), time.getValue() + "ns");
      }
      long at = times.getKey();
      timed = (at == FROM_THE_START ? draft.build() : draft.buildAsShift(at)).points().get(0);
    }
    return timed;
  }

  /** Describes what a class does, without its numbers: its operators, algorithms and relations. */
  private static String outlineOf(WorkloadClass settings) {
    Query query = settings.query();
    Transaction transaction = settings.transaction();
    if (settings.absent()) {
      return "";
    } else if (query != null) {
      return outlineOf(query.operator());
    } else if (transaction != null) {
      return transaction.relation() + " writing " + transaction.writtenRelations();
    }
    return settings.steps().stream().map(Step::resource).toList().toString();
  }

  private static String outlineOf(Operator operator) {
    String details = "";
    if (operator instanceof MultiJoin tree) {
      return outlineOf(tree.expand());
    } else if (operator instanceof Scan scan) {
      details = scan.families() + " by " + scan.index();
    } else if (operator instanceof Join join) {
      details = join.algorithm().name();
    }
    return operator.key()
        + " "
        + details
        + operator.inputs().stream().map(StandAloneScenarios::outlineOf).toList();
  }

  private NeededTime alone(String className, @Nullable Shift asOf, @Nullable Shift neededAt) {
    ScenarioDraft alone = asOf == null ? point.draft() : point.draft().startingFrom(asOf);
    Scenario scenario = asOf == null ? point.scenario() : ClassRoster.present(asOf.scenario());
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
    for (String name : scenario.classNames()) {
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
    Study study = alone.build();
    int index = study.points().get(0).scenario().classNames().indexOf(className);
    return new NeededTime(className, neededAt, index, study.text());
  }
}
