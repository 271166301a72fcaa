package snsim.workload.scenario;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import snsim.workload.setting.ScenarioKey;

/** Reads a relation on the nodes that hold it. */
public record Scan(
    @ScenarioKey(
            value = "The relation, or the family from which each query picks one.",
            names = "database")
        String relation,
    @ScenarioKey(
            value =
                "Other relations or families. Each query first picks one of these or `relation`, all with the same chance.",
            names = "database")
        List<String> alternatives,
    @ScenarioKey("The index to read through. The whole relation is read if left out.")
        @Nullable IndexKind index,
    @ScenarioKey(
            value = "The share of the tuples that qualify.",
            byDefault = "100%",
            fraction = true)
        double selectivity,
    @ScenarioKey(
            value = "The size of a tuple after projection; the relation's if left out.",
            positive = true)
        @Nullable Integer tupleSizeBytes,
    @ScenarioKey(
            value =
                "With an unclustered index: whether to sort the tuple ids first, so that no page is read twice.",
            byDefault = "false")
        boolean sortTupleIds,
    @ScenarioKey(
            value =
                "The reads that each of the scan's tasks has under way or in hand. With 1 it waits for each.",
            byDefault = "1",
            min = 1,
            max = 1024)
        int ioParallelism)
    implements Operator {

  /** Returns the names of all the relations or families that it may read. */
  public List<String> families() {
    return Stream.concat(Stream.of(relation), alternatives.stream()).toList();
  }

  @Override
  public List<Operator> inputs() {
    return List.of();
  }

  @Override
  public <R> R accept(OperatorVisitor<R> visitor) {
    return visitor.scan(this);
  }

  @Override
  public Stream<Scan> scans() {
    return Stream.of(this);
  }
}
