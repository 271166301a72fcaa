package snsim.workload.scenario;

import java.util.List;
import org.jspecify.annotations.Nullable;
import snsim.workload.setting.Setting;

/** An external merge sort. */
public record Sort(
    @Setting("What is sorted.") Operator input,
    @Setting(
            value =
                "Whether the input is first partitioned by ranges of the key. If not, each of its nodes sorts its own tuples.",
            byDefault = "true")
        boolean redistribute,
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
