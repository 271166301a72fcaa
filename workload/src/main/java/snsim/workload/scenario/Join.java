package snsim.workload.scenario;

import java.util.List;
import org.jspecify.annotations.Nullable;
import snsim.workload.setting.ScenarioKey;

/** Joins two inputs on its join processors. */
public record Join(
    @ScenarioKey(value = "The join method.", byDefault = "pphj") JoinAlgorithm algorithm,
    @ScenarioKey(
            "The input from which the hash table is built; for `nested-loop`, a scan with an index.")
        Operator inner,
    @ScenarioKey("The input that probes it.") Operator outer,
    @ScenarioKey(
            value =
                "The policy that sizes its working space, such as `minimum` or `maximum`; `control.memory-policy` if left out.",
            policy = "memory")
        @Nullable String memory,
    @ScenarioKey(
            value = "The result's tuples, as a share of the inner input's.",
            byDefault = "100%",
            fraction = true,
            max = 1e9)
        double resultSize,
    @ScenarioKey(
            value = "A hash table's size over that of its tuples.",
            byDefault = "1.05",
            min = 1,
            max = 100)
        double hashOverhead,
    @ScenarioKey(
            value = "Fixes the number of join processors; the policy still selects them.",
            min = 1)
        @Nullable Integer degree,
    @ScenarioKey(
            value = "The best degree on an idle machine. The cost model finds it if left out.",
            min = 1)
        @Nullable Integer singleUserOptimum,
    @ScenarioKey(value = "The number of result tuples, in place of `result-size`.", max = 1e15)
        @Nullable Long resultTuples,
    @ScenarioKey(
            value = "The size of a result tuple; that of the wider input's if left out.",
            positive = true)
        @Nullable Integer tupleSizeBytes,
    @ScenarioKey(
            value =
                "Which inputs move to the join processors. Where only one moves, or neither, the join runs on the other's nodes.",
            byDefault = "redistribute")
        InputDistribution distribution,
    @ScenarioKey(
            value =
                "The Zipf exponent of the join processors' shares of a redistributed input; 0 is even.",
            byDefault = "0",
            max = 10)
        double redistributionSkew,
    @ScenarioKey(
            value =
                "The result of one join processor, picked at random, over that of each of the others.",
            byDefault = "100%",
            fraction = true,
            min = 1,
            max = 1e9)
        double productSkew,
    @ScenarioKey(
            value = "`sort-merge`: the inputs that arrive in join order, and so need no sort.",
            byDefault = "neither")
        Sorted sorted,
    @ScenarioKey(
            "Hash joins: when the outer input starts. If left out, `with-inner` for a `pphj` of two scans, and otherwise `after-build`.")
        @Nullable OuterStart outerStart)
    implements Operator {

  /** The join method. */
  public enum JoinAlgorithm {
    PPHJ,
    HYBRID_HASH,
    SORT_MERGE,
    NESTED_LOOP
  }

  /** How matching tuples come to be on one node. */
  public enum InputDistribution {
    REDISTRIBUTE,
    /** Both inputs are already partitioned on the join attribute. */
    LOCAL,
    REDISTRIBUTE_INNER,
    REDISTRIBUTE_OUTER,
    BROADCAST_INNER,
    BROADCAST_OUTER
  }

  /** Which inputs are in join order. */
  public enum Sorted {
    NEITHER,
    INNER,
    OUTER,
    BOTH
  }

  /** When a hash join's outer input starts to be produced. */
  public enum OuterStart {
    /** At once; flow control holds it back until the hash table is built. */
    WITH_INNER,
    AFTER_BUILD
  }

  @Override
  public List<Operator> inputs() {
    return List.of(inner, outer);
  }

  @Override
  public <R> R accept(OperatorVisitor<R> visitor) {
    return visitor.join(this);
  }
}
