package snsim.cluster.split;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import snsim.cluster.files.FileShipper;
import snsim.cluster.files.ShippedRequest;
import snsim.cluster.member.RemoteWorker;
import snsim.cluster.member.WorkerLost;
import snsim.cluster.split.PartitionRequest.AdvanceOutcome;
import snsim.cluster.split.PartitionRequest.LinkBroken;
import snsim.cluster.split.PartitionRequest.PartitionCommand;
import snsim.cluster.split.PartitionRequest.Reached;
import snsim.experiment.run.RunRequest;
import snsim.experiment.run.WorkerLoad;
import snsim.kernel.engine.PartitionReading;
import snsim.kernel.engine.Partitioning;
import snsim.kernel.engine.RunReading;

/**
 * One attempt at a split run: its partitions on a fixed set of workers. Any call throws {@link
 * WorkerLost} once one of them is gone, and the attempt is then over.
 */
final class SplitAttempt implements AutoCloseable {
  private final List<RemoteWorker> hosts;
  private final long firstId;
  private final FileShipper shipper;

  /** Each partition's answer to the latest step, with its work and traffic since the start. */
  private List<Reached> totals = List.of();

  private long wallNanos;
  private @Nullable WorkerLost loss;

  /**
   * Takes the worker of each partition. The partitions get consecutive ids, starting at {@code
   * firstId}.
   */
  SplitAttempt(List<RemoteWorker> hosts, long firstId, FileShipper shipper) {
    this.hosts = hosts;
    this.firstId = firstId;
    this.shipper = shipper;
  }

  void prepare(RunRequest request, Partitioning partitioning) {
    List<ShippedRequest> shipped = ship(request);
    List<String> paths =
        askAll(i -> new PartitionRequest.BuildNodes(shipped.get(i), partitioning, i), String.class);
    askAll(i -> new PartitionRequest.Connect(paths), Boolean.class);
  }

  void advanceTo(long timeNanos) {
    long start = System.nanoTime();
    PartitionCommand advance = new PartitionRequest.Advance(timeNanos);
    totals =
        gather(
            i -> ask(i, advance, AdvanceOutcome.class).thenApply(outcome -> reached(i, outcome)));
    wallNanos += System.nanoTime() - start;
  }

  void shift(RunRequest request, long nowNanos) {
    List<ShippedRequest> shipped = ship(request);
    askAll(i -> new PartitionRequest.ApplyShift(shipped.get(i), nowNanos), Boolean.class);
  }

  RunReading read(long nowNanos) {
    return new RunReading(
        nowNanos, askAll(i -> new PartitionRequest.TakeReading(nowNanos), PartitionReading.class));
  }

  /** Returns the wall time of all advances. */
  long wallNanos() {
    return wallNanos;
  }

  /** Returns the time that the partitions together have spent handling events. */
  long workNanos() {
    return totals.stream().mapToLong(Reached::workNanos).sum();
  }

  List<WorkerLoad> loads() {
    return hosts.stream().distinct().map(this::loadOf).toList();
  }

  /**
   * Discards the partitions without waiting. A worker that misses the command is gone, and so are
   * its partitions.
   */
  @Override
  @SuppressWarnings("FutureReturnValueIgnored")
  public void close() {
    for (int i = 0; i < hosts.size(); i++) {
      ask(i, new PartitionRequest.Discard(), Boolean.class);
    }
  }

  private WorkerLoad loadOf(RemoteWorker worker) {
    List<Integer> held =
        IntStream.range(0, hosts.size()).filter(i -> hosts.get(i).equals(worker)).boxed().toList();
    long bytes =
        totals.isEmpty() ? 0 : held.stream().mapToLong(i -> totals.get(i).bytesSent()).sum();
    return new WorkerLoad(worker.name(), held, bytes);
  }

  /**
   * Returns a partition's totals, or drops a worker if the partition lost its link to a peer. Both
   * ends may report one broken link, and only one worker is dropped for it.
   */
  private synchronized Reached reached(int partition, AdvanceOutcome outcome) {
    if (outcome instanceof LinkBroken broken) {
      if (loss == null) {
        String listener = hosts.get(partition).name();
        String reason = "on its link to worker " + listener + ": " + broken.reason();
        loss = hosts.get(broken.peer()).drop(reason);
      }
      throw loss;
    }
    return (Reached) outcome;
  }

  private List<ShippedRequest> ship(RunRequest request) {
    return hosts.stream().map(worker -> shipper.ship(request, worker)).toList();
  }

  private <R> List<R> askAll(IntFunction<PartitionCommand> commands, Class<R> replyType) {
    return gather(i -> ask(i, commands.apply(i), replyType));
  }

  private <R> CompletableFuture<R> ask(
      int partition, PartitionCommand command, Class<R> replyType) {
    return hosts.get(partition).ask(new PartitionRequest(firstId + partition, command), replyType);
  }

  /** Waits for all answers or the first failure, after which the other answers may never come. */
  @SuppressWarnings("FutureReturnValueIgnored")
  private <R> List<R> gather(IntFunction<CompletableFuture<R>> calls) {
    List<CompletableFuture<R>> answers = new ArrayList<>();
    for (int i = 0; i < hosts.size(); i++) {
      answers.add(calls.apply(i));
    }
    CompletableFuture<Void> all =
        CompletableFuture.allOf(answers.toArray(CompletableFuture<?>[]::new));
    for (CompletableFuture<R> answer : answers) {
      answer.whenComplete(
          (reply, failure) -> {
            if (failure != null) {
              all.completeExceptionally(failure);
            }
          });
    }
    RemoteWorker.await(all);
    return answers.stream().map(CompletableFuture::join).toList();
  }
}
