package snsim.testkit;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import snsim.policy.AdmissionPolicy;
import snsim.policy.AdmissionPolicy.Admission;
import snsim.policy.JoinPolicy;
import snsim.policy.NodeView;
import snsim.policy.Policy;
import snsim.policy.PolicyDefinition;
import snsim.policy.PolicyTrait;

/** Each of the contract's tests fails for a policy with the fault that it looks for. */
class PolicyContractTest {
  @Test
  void theContractRejectsAPolicyWithStateThatOutlivesARun() {
    int[] shared = {0};
    PolicyContract contract =
        contractOf(
            define(
                AdmissionPolicy.class,
                (queue, machine) ->
                    List.of(Admission.of(queue.waiting().get(0)).delayedBy(shared[0]++))));
    assertThatThrownBy(contract::givesTheSameAnswersEveryTime)
        .hasMessageContaining("two runs with one seed differ");
  }

  @Test
  void theContractRejectsAPolicyThatNeedsFreeMemory() {
    PolicyContract contract =
        contractOf(
            define(
                JoinPolicy.class,
                (operator, machine, random) ->
                    machine.nodes().stream()
                        .filter(node -> node.freePages() > 0)
                        .map(NodeView::id)
                        .toList()));
    assertThatThrownBy(contract::copesWithNoFreeMemoryAndFullCpus)
        .hasMessageContaining("chose no node");
  }

  @Test
  void theContractRejectsAPolicyThatStarvesQueries() {
    PolicyContract contract =
        contractOf(define(AdmissionPolicy.class, (queue, machine) -> List.of()));
    assertThatThrownBy(contract::copesWithOneNode)
        .hasMessageContaining("12 queries were never admitted");
  }

  @Test
  void theContractRejectsAPromiseToAdmitAtOnceThatFailsOnlyUnderLoad() {
    PolicyDefinition<?> twoAtATime =
        define(
            AdmissionPolicy.class,
            (queue, machine) ->
                queue.running().size() < 2
                    ? List.of(Admission.of(queue.waiting().get(0)))
                    : List.of());

    contractOf(twoAtATime).givesValidAnswersUnderUnevenLoad();
    assertThatThrownBy(
            contractOf(twoAtATime.declaring(PolicyTrait.ADMITS_AT_ONCE))
                ::givesValidAnswersUnderUnevenLoad)
        .hasMessageContaining("declares ADMITS_AT_ONCE, but left a query waiting");
  }

  @Test
  void theContractRejectsAPolicyThatStraysFromTheDataNodesThatItPromised() {
    PolicyDefinition<?> everywhere =
        define(
            JoinPolicy.class,
            (operator, machine, random) -> machine.nodes().stream().map(NodeView::id).toList());

    contractOf(everywhere).copesWithNoReports();
    assertThatThrownBy(
            contractOf(everywhere.declaring(PolicyTrait.USES_DATA_NODES))::copesWithNoReports)
        .hasMessageContaining("declares USES_DATA_NODES");
  }

  private static PolicyContract contractOf(PolicyDefinition<?> definition) {
    return new PolicyContract() {
      @Override
      protected PolicyDefinition<?> policy() {
        return definition;
      }
    };
  }

  private static <P extends Policy> PolicyDefinition<P> define(Class<P> kind, P policy) {
    return PolicyDefinition.of(kind, "faulty", "Goes wrong.", settings -> policy);
  }
}
