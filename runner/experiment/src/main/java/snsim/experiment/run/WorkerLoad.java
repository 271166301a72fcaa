package snsim.experiment.run;

import java.util.List;

/**
 * One worker's part in a run that is split over several JVMs.
 *
 * @param bytesSent to other workers, since the start of the run
 */
public record WorkerLoad(String name, List<Integer> partitions, long bytesSent) {}
