package snsim.live.view;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import snsim.experiment.totals.IntervalTotals;
import snsim.node.meter.EndedRequests;

/** The run so far, as its totals at a bounded number of times. */
final class RunHistory {
  private static final int MOST_SLICES = 400;

  private final List<ResponseCounts> responses = new ArrayList<>();
  private List<SliceEdge> edges = new ArrayList<>();
  private long offered;
  private long offersPerSlice = 1;

  /** Counts the response times of requests that have ended. */
  void add(EndedRequests ended) {
    for (int i = 0; i < ended.size(); i++) {
      while (responses.size() <= ended.workloadClass()[i]) {
        responses.add(new ResponseCounts());
      }
      if (ended.completed()[i]) {
        responses.get(ended.workloadClass()[i]).add(ended.responseNanos()[i]);
      }
    }
  }

  /** Returns the edges from time 0 up to the present, whose totals are given. */
  List<SliceEdge> extendTo(IntervalTotals totals) {
    SliceEdge now = new SliceEdge(totals, responses.stream().map(ResponseCounts::copy).toList());
    List<SliceEdge> all = Stream.concat(edges.stream(), Stream.of(now)).toList();
    if (offered++ % offersPerSlice == 0) {
      keep(now);
    }
    return all;
  }

  /** The totals are cumulative, so dropping every second one merges the slices in pairs. */
  private void keep(SliceEdge edge) {
    edges.add(edge);
    if (edges.size() > MOST_SLICES) {
      edges =
          IntStream.iterate(0, i -> i < edges.size(), i -> i + 2)
              .mapToObj(edges::get)
              .collect(Collectors.toCollection(ArrayList::new));
      offersPerSlice *= 2;
    }
  }
}
