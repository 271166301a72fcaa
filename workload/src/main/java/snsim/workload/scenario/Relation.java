package snsim.workload.scenario;

import java.util.List;
import org.jspecify.annotations.Nullable;
import snsim.workload.setting.ScenarioKey;

/** A relation, or a family of like relations of which each access picks one. */
public record Relation(
    @ScenarioKey(value = "The number of tuples; with `max-tuples`, the least number.", max = 1e15)
        long tuples,
    @ScenarioKey(
            value = "Each relation's size is drawn uniformly from `tuples` up to this.",
            max = 1e15)
        @Nullable Long maxTuples,
    @ScenarioKey(
            value =
                "With `max-tuples`: whether the sizes rise in equal steps instead of being drawn. Their mean is then the middle of the range, whatever the seed.",
            byDefault = "false")
        boolean evenSizes,
    @ScenarioKey(value = "The size of a tuple.", byDefault = "400B", positive = true)
        int tupleSizeBytes,
    @ScenarioKey(
            value = "The number of like relations. Each access picks one.",
            byDefault = "1",
            min = 1,
            max = 100_000)
        int count,
    @ScenarioKey(
            value =
                "The Zipf exponent with which an access picks among those relations; 0 is uniform.",
            byDefault = "0",
            max = 10,
            shiftable = true)
        double skew,
    @ScenarioKey(
            value =
                "With `skew`: the number, from 0, of the relation that is picked most. The others follow it in turn, and the first follows the last.",
            byDefault = "0",
            max = 99_999,
            shiftable = true)
        int hottest,
    @ScenarioKey("The B+-tree indexes.") List<IndexKind> indexes,
    @ScenarioKey(
            value = "The size of a key and its pointer, which sets an index's fan-out.",
            byDefault = "20B",
            positive = true)
        int indexEntrySizeBytes,
    @ScenarioKey(
            value = "The share of each fragment's data pages that is always in memory.",
            byDefault = "0%",
            fraction = true)
        double resident,
    @ScenarioKey("Which nodes hold the relation.") Placement placement) {

  /** Returns the most tuples that a member of the family can have. */
  public long largestTuples() {
    return maxTuples == null ? tuples : maxTuples;
  }

  /** Returns the middle of a member's part of the range, which is cut into one part for each. */
  public long evenTuples(int member) {
    return tuples + Math.round((member + 0.5) / count * (largestTuples() - tuples));
  }
}
