package snsim.workload.scenario;

import java.util.List;
import org.jspecify.annotations.Nullable;
import snsim.workload.setting.Setting;

/** Removes duplicates through a hash table. */
public record Distinct(
    @Setting("What duplicates are removed from.") Operator input,
    @Setting(
            value = "The share of the input's tuples that remains.",
            fraction = true,
            positive = true,
            shiftable = true)
        double resultSize,
    @Setting(
            value =
                "Whether each of the input's nodes removes its own duplicates before the tuples move.",
            byDefault = "true")
        boolean early,
    @Setting(
            value = "The policy that sizes its working space; `control.memory-policy` if left out.",
            policy = "memory",
            shiftable = true)
        @Nullable String memory,
    @Setting(
            value = "Fixes the number of processors; the join policy still selects them.",
            min = 1,
            shiftable = true)
        @Nullable Integer degree)
    implements Operator {

  @Override
  public List<Operator> inputs() {
    return List.of(input);
  }
}
