package snsim.predict.demand;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import snsim.workload.scenario.NodeRange;

/**
 * Where a piece of work is done.
 *
 * @param shares each node's share of the work, averaged over many requests
 * @param degree how many nodes share the work within one request
 */
record NodeShares(double[] shares, double degree) {
  /** Returns work that all the given nodes share. */
  static NodeShares over(int[] nodes, int machineNodes) {
    double[] shares = new double[machineNodes];
    for (int node : nodes) {
      shares[node] = 1.0 / nodes.length;
    }
    return new NodeShares(shares, nodes.length);
  }

  /** Returns work on {@code degree} nodes, which each request draws from a range. */
  static NodeShares among(NodeRange range, int degree, int machineNodes) {
    double[] shares = new double[machineNodes];
    Arrays.fill(shares, range.from(), range.to(), 1.0 / range.size());
    return new NodeShares(shares, degree);
  }

  /** Returns the nodes that take part in any of some independent pieces of work. */
  static NodeShares union(List<NodeShares> pieces, int machineNodes) {
    double[] shares = new double[machineNodes];
    double count = 0;
    for (int node = 0; node < machineNodes; node++) {
      double idle = 1;
      for (NodeShares piece : pieces) {
        idle *= 1 - Math.min(1, piece.shares[node] * piece.degree);
      }
      shares[node] = 1 - idle;
      count += shares[node];
    }
    for (int node = 0; node < machineNodes && count > 0; node++) {
      shares[node] /= count;
    }
    return new NodeShares(shares, count);
  }

  NodeShares withDegree(double nodes) {
    return new NodeShares(shares, nodes);
  }

  /** Returns the chance that a message from here to there crosses the network. */
  double remoteShare(NodeShares to) {
    double local = 0;
    for (int node = 0; node < shares.length; node++) {
      local += shares[node] * to.shares[node];
    }
    return Math.max(0, 1 - local);
  }

  /** Returns a figure's expected greatest value among one request's nodes, over its mean. */
  double greatestOverMean(IntToDoubleFunction figure) {
    double mean = 0;
    double greatest = 0;
    double shareOfGreatest = 0;
    for (int node = 0; node < shares.length; node++) {
      double value = shares[node] > 0 ? figure.applyAsDouble(node) : 0;
      mean += shares[node] * value;
      shareOfGreatest = value > greatest ? 0 : shareOfGreatest;
      greatest = Math.max(greatest, value);
      shareOfGreatest += value == greatest ? shares[node] : 0;
    }
    double included = Math.min(1, shareOfGreatest * (degree - 1));
    return mean > 0 ? 1 + included * Math.max(0, greatest / mean - 1) : 1;
  }

  /** Returns nodes that can stand for those of one request. */
  int[] typicalNodes() {
    int[] nodes = new int[(int) Math.max(1, Math.round(degree))];
    int found = 0;
    for (int node = 0; node < shares.length && found < nodes.length; node++) {
      if (shares[node] > 0) {
        nodes[found++] = node;
      }
    }
    return Arrays.copyOf(nodes, found);
  }
}
