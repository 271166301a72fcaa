package snsim.workload.scenario;

import java.util.List;
import org.jspecify.annotations.Nullable;
import snsim.workload.setting.Setting;

/** Reads a relation on the nodes that hold it. */
public record Scan(
    @Setting(
            value = "The relation, or the family from which each query picks one.",
            names = "database")
        String relation,
    @Setting("The index to read through. The whole relation is read if left out.")
        @Nullable IndexKind index,
    @Setting(
            value = "The share of the tuples that qualify.",
            byDefault = "100%",
            fraction = true,
            shiftable = true)
        double selectivity)
    implements Operator {

  @Override
  public List<Operator> inputs() {
    return List.of();
  }
}
