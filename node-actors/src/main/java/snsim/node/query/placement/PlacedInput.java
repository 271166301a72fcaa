package snsim.node.query.placement;

import java.util.Arrays;
import snsim.kernel.Portable;
import snsim.workload.plan.PlanEdge;

/**
 * How one input reaches an operator's instances.
 *
 * @param bounds the receivers' cumulative shares under skew, from 0 to 1; empty for even shares
 * @param intake the tuples that each instance receives
 */
public record PlacedInput(PlanEdge.Flow flow, double[] bounds, long[] intake) implements Portable {
  /** Returns the tuples that one sender has for each receiver, given every sender's output. */
  public long[] sharesOf(int sender, long[] output) {
    long[] shares = new long[intake.length];
    long tuples = output[sender];
    if (flow == PlanEdge.Flow.BROADCAST) {
      Arrays.fill(shares, tuples);
    } else if (bounds.length == 0) {
      long earlier = 0;
      for (int other = 0; other < sender; other++) {
        earlier += output[other];
      }
      deal(earlier, tuples, shares);
    } else {
      // Each sender rounds at another offset, so that leftover tuples go to different receivers.
      double offset = (sender + 0.5) / output.length;
      long before = 0;
      for (int i = 0; i < shares.length; i++) {
        long upTo =
            i == shares.length - 1
                ? tuples
                : Math.min(tuples, (long) (tuples * bounds[i] + offset));
        shares[i] = upTo - before;
        before = upTo;
      }
    }
    return shares;
  }

  /** Deals tuples out round-robin, going on from where the {@code earlier} tuples stopped. */
  static void deal(long earlier, long tuples, long[] shares) {
    Arrays.fill(shares, tuples / shares.length);
    int first = (int) (earlier % shares.length);
    for (int i = 0; i < tuples % shares.length; i++) {
      shares[(first + i) % shares.length]++;
    }
  }
}
