package snsim.workload.setting;

/**
 * One end of a range of nodes: a node's number, or a share of the machine, which follows its size.
 *
 * @param value the number, or the share from 0 to 1
 */
public record NodeBound(double value, boolean share) {
  /** Returns the node number on a machine of the given size. A share goes to the nearest. */
  public int on(int nodes) {
    return (int) (share ? Math.round(value * nodes) : value);
  }
}
