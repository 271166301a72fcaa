package snsim.policy;

import java.util.List;

/**
 * The CPU, disk and network time that an operator and its inputs need, without queueing, on nodes
 * of usual speed. The producers are the nodes that send the operator an input, and the processors
 * are the nodes that run it.
 */
public interface OperatorCost {
  /** Returns the phases, such as a hash join's build and probe, which run one after another. */
  List<Phase> phases();

  /** Returns the response time on an idle machine. */
  double standAloneSeconds();

  /** A period in which the coordinator, an input's producers and the processors work at once. */
  interface Phase {
    /** Returns the coordinator's CPU time. */
    double coordinatorCpuSeconds();

    /** Returns the nodes that send to the processors, if any do. */
    List<Integer> producers();

    /** Returns each producer's CPU time. */
    double producerCpuSeconds();

    /** Returns each producer's disk time. */
    double producerDiskSeconds();

    /** Returns each processor's CPU time. */
    double processorCpuSeconds();

    /** Returns each processor's disk time, which is for temporary files. */
    double processorDiskSeconds();

    /**
     * Returns the time that the result takes on the coordinator's network link, if that is limited.
     */
    default double coordinatorLinkSeconds() {
      return 0;
    }

    /** Returns the time that each producer's output takes on its network link. */
    default double producerLinkSeconds() {
      return 0;
    }

    /** Returns the time that each processor's input takes on its network link. */
    default double processorLinkSeconds() {
      return 0;
    }
  }
}
