package snsim.workload.scenario;

import java.util.List;
import org.jspecify.annotations.Nullable;
import snsim.workload.setting.Setting;

/** Joins two inputs, which are redistributed to the join processors. */
public record Join(
    @Setting(value = "The join method.", byDefault = "pphj") Algorithm algorithm,
    @Setting("The input from which the hash table is built.") Operator inner,
    @Setting("The input that probes it.") Operator outer,
    @Setting(
            value =
                "The policy that sizes its working space, such as `minimum` or `maximum`; `control.memory-policy` if left out.",
            policy = "memory",
            shiftable = true)
        @Nullable String memory,
    @Setting(
            value = "The result's tuples, as a share of the inner input's.",
            byDefault = "100%",
            fraction = true,
            max = 1e9,
            shiftable = true)
        double resultSize,
    @Setting(
            value = "A hash table's size over that of its tuples.",
            byDefault = "1.05",
            min = 1,
            max = 100)
        double hashOverhead,
    @Setting(
            value = "Fixes the number of join processors; the policy still selects them.",
            min = 1,
            shiftable = true)
        @Nullable Integer degree,
    @Setting(
            value = "The best degree on an idle machine. The cost model finds it if left out.",
            min = 1,
            shiftable = true)
        @Nullable Integer singleUserOptimum)
    implements Operator {

  /** The join method. */
  public enum Algorithm {
    PPHJ,
    HYBRID_HASH
  }

  @Override
  public List<Operator> inputs() {
    return List.of(inner, outer);
  }
}
