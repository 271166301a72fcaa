package snsim.policy;

import java.util.List;

/** The service that an operator and its inputs need, without queueing, on nodes of usual speed. */
public interface OperatorCost {
  /** Returns the coordinator's CPU time to start and end the processors, which overlaps nothing. */
  double coordinatorCpuSeconds();

  /** Returns its phases in order: one for each input, then one for its temporary files. */
  List<Phase> phases();

  /** Returns the response time on an idle machine. */
  double standAloneSeconds();

  /** A part of an operator in which producers and processors work at the same time. */
  interface Phase {
    /** Returns the nodes that send to the processors; none while temporary files are read back. */
    List<Integer> producers();

    /** Returns each producer's CPU time. */
    double producerCpuSeconds();

    /** Returns each producer's disk time. */
    double producerDiskSeconds();

    /** Returns each processor's CPU time while packets stream in. */
    double processorCpuSeconds();

    /**
     * Returns each processor's CPU time for the producers' last packets, which overlaps no scan.
     */
    double closingCpuSeconds();

    /** Returns each processor's disk time for temporary files. */
    double processorDiskSeconds();
  }
}
