package snsim.control;

import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static snsim.control.ControlBench.JOINS;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import snsim.policy.AdmissionPolicy;
import snsim.policy.AdmissionPolicy.Admission;
import snsim.policy.DataPlacementPolicy;
import snsim.policy.JoinPolicy;
import snsim.policy.MemoryPolicy;
import snsim.policy.MemoryPolicy.Allocation;
import snsim.policy.Policy;
import snsim.policy.PolicyDefinition;
import snsim.policy.PolicyTrait;
import snsim.policy.QueryView;

class MisbehavingPolicyTest {
  static Stream<Arguments> faults() {
    return Stream.of(
        join("chose no node", List.of()),
        join("returned null", null),
        join("chose node 2 twice", List.of(2, 1, 2)),
        join("chose node 8, which is not one of 0 to 7", List.of(8)),
        join("chose node null", Arrays.asList(1, null)),
        join("chose the nodes [1], but the degree is fixed at 3", List.of(1)),
        Arguments.of(
            "join",
            "threw java.lang.IndexOutOfBoundsException",
            define(
                JoinPolicy.class,
                (operator, machine, random) ->
                    List.of(new ArrayList<>(machine.nodes()).get(99).id()))),
        Arguments.of(
            "join",
            "threw java.lang.UnsupportedOperationException",
            define(
                JoinPolicy.class,
                (operator, machine, random) -> List.of(machine.nodes().remove(0).id()))),
        Arguments.of(
            "join",
            "threw java.lang.Error: not written yet",
            define(
                JoinPolicy.class,
                (operator, machine, random) -> {
                  throw new Error("not written yet");
                })),
        memory("gave more memory than exists", new Allocation(7, 50)),
        memory("gave less memory than the operator can run with", new Allocation(6, 44)),
        memory("gave a minimum above its maximum", new Allocation(20, 10)),
        admission(
            "admitted a query of class joins from 1.500000 s twice",
            query -> List.of(Admission.of(query), Admission.of(query))),
        admission(
            "delayed a query of class joins from 1.500000 s by NaN s",
            query -> List.of(Admission.of(query).delayedBy(Double.NaN))),
        admission("admitted a query that is not waiting", query -> List.of(Admission.of(null))));
  }

  @ParameterizedTest(name = "{0} {1}")
  @MethodSource("faults")
  void aFaultIsReportedWithTheNameTheViewAndTheTime(
      String kind, String what, PolicyDefinition<?> policy) {
    ControlBench control =
        new ControlBench(
            JOINS + "workload.joins.query.join.degree = 3\ncontrol." + kind + "-policy = faulty",
            policy);
    control.report(5, 0.25, 0.5, 49);
    control.advance(1.5);
    assertThatThrownBy(() -> control.submit("joins"))
        .hasMessageContaining(
            "at 1.500000 s of simulated time, the " + kind + " policy 'faulty' " + what)
        .hasMessageContaining(
            kind.equals("memory")
                ? "minimum 7 pages, maximum 44, capacity 49"
                : "node 5: cpu 0.250, disk 0.500");
  }

  @Test
  void aDataPlacementOfTheWrongDegreeNamesTheRelation() {
    PolicyDefinition<?> policy =
        define(DataPlacementPolicy.class, (relations, random) -> List.of(List.of(0)));
    assertThatThrownBy(
            () ->
                new ControlBench(
                    JOINS + "database.A.placement { degree = 2, strategy = faulty }", policy))
        .hasMessageContainingAll(
            "placement policy 'faulty' chose the nodes [0]", "for A", "relation A: 12500 pages");
  }

  static Stream<Arguments> brokenPromises() {
    return Stream.of(
        atOnce("left a query waiting", query -> List.of()),
        atOnce("delayed or limited a query", query -> List.of(Admission.of(query).delayedBy(1))),
        atOnce("delayed or limited a query", query -> List.of(Admission.of(query).limitedTo(9))),
        Arguments.of(
            "join",
            "declares USES_DATA_NODES, but chose the nodes [1, 2]",
            define(JoinPolicy.class, (operator, machine, random) -> List.of(1, 2))
                .declaring(PolicyTrait.USES_DATA_NODES)));
  }

  @ParameterizedTest(name = "{0} {1}")
  @MethodSource("brokenPromises")
  void aBrokenPromiseEndsTheRun(String kind, String what, PolicyDefinition<?> policy) {
    ControlBench control = new ControlBench(JOINS + "control." + kind + "-policy = faulty", policy);
    assertThatThrownBy(() -> control.submit("joins")).hasMessageContaining("'faulty' " + what);
  }

  private static Arguments atOnce(String what, Function<QueryView, List<Admission>> answer) {
    return Arguments.of(
        "admission",
        "declares ADMITS_AT_ONCE, but " + what,
        define(AdmissionPolicy.class, (queue, machine) -> answer.apply(queue.waiting().get(0)))
            .declaring(PolicyTrait.ADMITS_AT_ONCE));
  }

  private static Arguments join(String what, List<Integer> answer) {
    return Arguments.of(
        "join", what, define(JoinPolicy.class, (operator, machine, random) -> answer));
  }

  private static Arguments memory(String what, Allocation answer) {
    return Arguments.of("memory", what, define(MemoryPolicy.class, memory -> answer));
  }

  private static Arguments admission(String what, Function<QueryView, List<Admission>> answer) {
    return Arguments.of(
        "admission",
        what,
        define(AdmissionPolicy.class, (queue, machine) -> answer.apply(queue.waiting().get(0))));
  }

  private static <P extends Policy> PolicyDefinition<P> define(Class<P> kind, P policy) {
    return PolicyDefinition.of(kind, "faulty", "Goes wrong.", settings -> policy);
  }
}
