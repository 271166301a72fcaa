package snsim.experiment.run;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import snsim.kernel.engine.PartitionReading;
import snsim.kernel.engine.PartitionReading.ActorKind;
import snsim.kernel.engine.RunReading;

/**
 * How a run was executed. None of it reaches the summary.
 *
 * @param wallNanos from the first step to the last, without building the model
 * @param simulatedNanos up to the end of the measured period
 * @param followUpNanos the simulated time after that
 * @param waitingNanos wall time that partitions spent waiting for each other, summed
 * @param actors one entry for each kind of actor, summed over the partitions
 */
public record Telemetry(
    long wallNanos,
    long simulatedNanos,
    long followUpNanos,
    long events,
    long windows,
    int partitions,
    long waitingNanos,
    List<ActorKind> actors) {

  /** The telemetry of no run. */
  public static final Telemetry NONE = new Telemetry(0, 0, 0, 0, 0, 0, 0, List.of());

  /** Takes the telemetry from a reading. */
  public static Telemetry of(RunReading reading, long wallNanos) {
    List<PartitionReading> partitions = reading.partitions();
    return new Telemetry(
        wallNanos,
        reading.timeNanos(),
        0,
        reading.events(),
        reading.windows(),
        partitions.size(),
        partitions.stream().mapToLong(PartitionReading::waitingNanos).sum(),
        byKind(partitions.stream().flatMap(partition -> partition.actors().stream())));
  }

  /** Returns this telemetry with the end of its simulated time counted as the follow-up. */
  Telemetry withFollowUp(long nanos) {
    return new Telemetry(
        wallNanos,
        simulatedNanos - nanos,
        nanos,
        events,
        windows,
        partitions,
        waitingNanos,
        actors);
  }

  /** Adds another run's telemetry. The partitions are the most that either had. */
  public Telemetry plus(Telemetry other) {
    return new Telemetry(
        wallNanos + other.wallNanos,
        simulatedNanos + other.simulatedNanos,
        followUpNanos + other.followUpNanos,
        events + other.events,
        windows + other.windows,
        Math.max(partitions, other.partitions),
        waitingNanos + other.waitingNanos,
        byKind(Stream.concat(actors.stream(), other.actors.stream())));
  }

  private static List<ActorKind> byKind(Stream<ActorKind> actors) {
    Map<String, ActorKind> sums = new TreeMap<>();
    actors.forEach(kind -> sums.merge(kind.name(), kind, Telemetry::sum));
    return sums.values().stream().sorted(Comparator.comparingInt(ActorKind::port)).toList();
  }

  private static ActorKind sum(ActorKind a, ActorKind b) {
    return new ActorKind(
        a.port(),
        a.name(),
        a.messages() + b.messages(),
        a.timedMessages() + b.timedMessages(),
        a.timedNanos() + b.timedNanos());
  }
}
