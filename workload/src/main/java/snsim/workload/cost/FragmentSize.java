package snsim.workload.cost;

import java.util.List;
import java.util.stream.IntStream;

/**
 * The size of one node's part of a relation, as far as the cost of reading it depends on that.
 *
 * @param residentShare the share of the data pages that is always in memory
 * @param indexLevels this and the next two describe any of its indexes, which are all alike in size
 */
public record FragmentSize(
    double tuples,
    long pages,
    int tuplesPerPage,
    double residentShare,
    int indexLevels,
    int fanOut,
    long leafPages) {
  /** Returns the levels of an index, the leaves first, each of which is used at the given rate. */
  public List<Lru.Pages> index(double rate) {
    return IntStream.range(0, indexLevels)
        .mapToObj(up -> new Lru.Pages(Math.ceil(leafPages / StrictMath.pow(fanOut, up)), rate))
        .toList();
  }
}
