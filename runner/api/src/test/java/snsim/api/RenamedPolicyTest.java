package snsim.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import snsim.control.registry.Policies;
import snsim.control.registry.PolicyKind;
import snsim.experiment.Experiment;
import snsim.policy.AdmissionPolicy;
import snsim.policy.Policy;
import snsim.policy.PolicyDefinition;
import snsim.policy.PolicyTrait;
import snsim.predict.Predictor;
import snsim.workload.reader.Study;

/** A policy gets nothing by its name: a plug-in's copy of a built-in one does just the same. */
@Tag("slow")
class RenamedPolicyTest {
  /** Scans, which need nothing of the control node, and joins of two sizes beside transactions. */
  private static final String SCENARIO =
      """
      run { warmup = 0s, duration = 4s }
      machine { nodes = 3, memory = 400KiB }
      database {
        tables { count = 3, tuples = 2000, indexes = [clustered], placement.degree = 2 }
        accounts { tuples = 2000, indexes = [unclustered] }
      }
      workload {
        payments { arrivals.rate = 5, target-time = 20ms, transaction.relation = accounts }
        scans { arrivals.terminals = 8, query.scan { relation = tables, index = clustered, selectivity = 1% } }
        small { arrivals.rate = 2, target-time = 1s, query.join {
          inner.scan { relation = tables, index = clustered, selectivity = 1% }
          outer.scan { relation = tables, index = clustered, selectivity = 1% } } }
        medium { arrivals.terminals = 4, query.join {
          inner.scan { relation = tables, index = clustered, selectivity = 20% }
          outer.scan { relation = tables, index = clustered, selectivity = 20% } } }
      }
      """;

  private static final Simulator BASE = Simulator.text(SCENARIO).jobs(1).partitions(1);
  private static final String ADMISSION = "control.admission-policy";

  /** The policies with traits, and the defaults of the other kinds. */
  @ParameterizedTest
  @CsvSource({
    "ADMISSION, fcfs, control.admission-policy",
    "ADMISSION, adaptive, control.admission-policy",
    "ADMISSION, match-query-time, control.admission-policy",
    "ADMISSION, hold-transaction-time, control.admission-policy",
    "JOIN, data-nodes, control.join-policy",
    "MEMORY, available, control.memory-policy",
    "PLACEMENT, round-robin, database.tables.placement.strategy"
  })
  void aCopyGivesTheSameFingerprintAndFigures(PolicyKind kind, String name, String key) {
    assertThat(summary(BASE.policy(copy(kind, name, true)).set(key, "copy")))
        .contains("fingerprint")
        .isEqualTo(summary(BASE.set(key, name)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"fcfs", "adaptive"})
  void aCopyThatIsShiftedToIsTheSameToo(String name) {
    String shift = "[{ at = 1s, set.control.admission-policy = %s }]";
    Simulator serial = BASE.set(ADMISSION, "serial").set("shifts", shift.formatted("copy"));

    assertThat(summary(serial.policy(copy(PolicyKind.ADMISSION, name, true))).replace("copy", name))
        .isEqualTo(summary(serial.set("shifts", shift.formatted(name))))
        .isNotEqualTo(
            summary(serial.policy(copy(PolicyKind.ADMISSION, name, false))).replace("copy", name));
  }

  @Test
  void onlyThePointsOfASweepThatNeedStandAloneTimesMeasureThemAndTheyShareThoseRuns() {
    Policies policies = Policies.builtIn().with(copy(PolicyKind.ADMISSION, "adaptive", true));
    String sweep =
        "sweep { control.admission-policy = [%s], control.settings.copy.threshold = [1, 2] }";
    Function<String, Set<String>> alone =
        names ->
            Experiment.standAloneScenarios(
                policies.reader().readText(SCENARIO + sweep.formatted(names), "sweep", List.of()),
                policies);

    assertThat(alone.apply("fcfs, serial")).isEmpty();
    assertThat(alone.apply("fcfs, copy")).hasSize(4).isEqualTo(alone.apply("adaptive"));
  }

  @Test
  void aPolicyThatDeclaresTheNeedSeesAMeasuredTimeEvenForAScan() {
    List<Double> seen = new ArrayList<>();
    AdmissionPolicy spy =
        (queue, machine) -> {
          queue.waiting().stream()
              .filter(query -> query.workloadClass().name().equals("scans"))
              .forEach(query -> seen.add(query.standAloneSeconds()));
          return queue.waiting().stream().map(AdmissionPolicy.Admission::of).toList();
        };
    BASE.policy(
            PolicyDefinition.of(AdmissionPolicy.class, "spy", "Looks on.", settings -> spy)
                .declaring(PolicyTrait.NEEDS_STAND_ALONE_TIMES))
        .set(ADMISSION, "spy")
        .run();

    Simulator alone =
        BASE.set("workload.scans.arrivals.terminals", 1)
            .set("workload.medium.arrivals.terminals", 0)
            .set("workload.small.arrivals.rate", 0)
            .set("workload.payments.arrivals.rate", 0);
    double seconds = alone.run().measured().workloadClass("scans").responseTime().mean();
    assertThat(seen)
        .isNotEmpty()
        .allSatisfy(time -> assertThat(time).isCloseTo(seconds, within(1e-8)));
  }

  @Test
  void predictWarnsOfAnAdmissionPolicyUnlessItAdmitsAtOnce() {
    for (boolean declared : List.of(true, false)) {
      Policies policies = Policies.builtIn().with(copy(PolicyKind.ADMISSION, "fcfs", declared));
      Study study = policies.reader().readText(SCENARIO, "scenario", List.of(ADMISSION + "=copy"));
      assertThat(
              new Predictor(policies)
                  .predict(study.points().get(0).scenario())
                  .caveats()
                  .contains("the admission policy"))
          .isEqualTo(!declared);
    }
  }

  private static PolicyDefinition<?> copy(PolicyKind kind, String name, boolean withTraits) {
    return renamed(
        Policies.builtIn().ofKind(kind).stream()
            .filter(each -> each.name().equals(name))
            .findFirst()
            .orElseThrow(),
        withTraits);
  }

  private static <P extends Policy> PolicyDefinition<P> renamed(
      PolicyDefinition<P> original, boolean withTraits) {
    return new PolicyDefinition<>(
        original.kind(),
        "copy",
        original.rule(),
        original.settings(),
        original.factory(),
        withTraits ? original.traits() : List.of());
  }

  private static String summary(Simulator simulator) {
    return simulator.run().summaryJson();
  }
}
