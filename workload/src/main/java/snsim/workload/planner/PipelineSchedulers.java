package snsim.workload.planner;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import snsim.workload.plan.Pipeline;

/** The ways to order a query's pipelines. Each says which must end before another starts. */
final class PipelineSchedulers {
  /** Estimates are rough, so a pipeline still fits if it overfills the CPUs by this much. */
  private static final double CAPACITY = 1.01;

  private PipelineSchedulers() {}

  /**
   * Runs the deepest pipelines first, a level at a time. So a left-deep plan scans one relation at
   * a time and holds two hash tables, and a right-deep plan builds all its tables at once.
   */
  static List<Pipeline> staged(PipelineTree tree) {
    int[] depths = IntStream.range(0, tree.size()).map(tree::depth).toArray();
    int deepest = Arrays.stream(depths).max().orElseThrow();
    List<Pipeline> pipelines = new ArrayList<>();
    for (int depth : depths) {
      int[] deeper =
          IntStream.range(0, depths.length).filter(other -> depths[other] == depth + 1).toArray();
      pipelines.add(new Pipeline(deeper, deepest - depth, 0));
    }
    return List.copyOf(pipelines);
  }

  /**
   * Runs pipelines side by side only while the CPUs can serve them all at full speed. It plays the
   * estimated loads through, starting first the pipeline with the longest path to the result. Each
   * pipeline then waits for all those that had ended, in this rehearsal, when it started.
   */
  static List<Pipeline> noStretch(PipelineTree tree, List<PipelineLoad> loads) {
    List<Integer> waiting = new ArrayList<>(byUrgency(tree, loads));
    List<Integer> running = new ArrayList<>();
    IntList ended = new IntArrayList();
    double[] ends = new double[tree.size()];
    Pipeline[] pipelines = new Pipeline[tree.size()];
    double now = 0;
    while (ended.size() < tree.size()) {
      for (Integer next : List.copyOf(waiting)) {
        double used = running.stream().mapToDouble(each -> loads.get(each).cpu()).sum();
        if (used + loads.get(next).cpu() <= CAPACITY
            && Arrays.stream(tree.children(next)).allMatch(ended::contains)) {
          waiting.remove(next);
          running.add(next);
          ends[next] = now + loads.get(next).seconds();
          pipelines[next] = new Pipeline(ended.toIntArray(), 0, 0);
        }
      }
      Integer first = Collections.min(running, Comparator.comparingDouble(each -> ends[each]));
      running.remove(first);
      ended.add(first.intValue());
      now = ends[first];
    }
    return List.of(pipelines);
  }

  /**
   * Starts each pipeline as soon as its inputs are ready. The pipeline with the longest path to the
   * result has the highest CPU priority, and the others use the time that it leaves.
   */
  static List<Pipeline> doubleStretch(PipelineTree tree, List<PipelineLoad> loads) {
    List<Integer> urgent = byUrgency(tree, loads);
    return IntStream.range(0, tree.size())
        .mapToObj(each -> new Pipeline(tree.children(each), 0, urgent.indexOf(each)))
        .toList();
  }

  /** Orders the pipelines by the time from their start to the query's end, the longest first. */
  private static List<Integer> byUrgency(PipelineTree tree, List<PipelineLoad> loads) {
    double[] toEnd = new double[tree.size()];
    for (int each = tree.size() - 1; each >= 0; each--) {
      int parent = tree.parent(each);
      toEnd[each] = loads.get(each).seconds() + (parent < 0 ? 0 : toEnd[parent]);
    }
    return IntStream.range(0, tree.size())
        .boxed()
        .sorted(Comparator.comparingDouble(each -> -toEnd[each]))
        .toList();
  }
}
