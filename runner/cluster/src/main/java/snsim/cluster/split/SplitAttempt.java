package snsim.cluster.split;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import snsim.cluster.channel.LinkCounts;
import snsim.cluster.files.FileShipper;
import snsim.cluster.files.ShippedRequest;
import snsim.cluster.member.NamedEndpoint;
import snsim.cluster.member.RemoteWorker;
import snsim.cluster.member.WorkerLost;
import snsim.cluster.split.PartitionRequest.AdvanceOutcome;
import snsim.cluster.split.PartitionRequest.LinkBroken;
import snsim.cluster.split.PartitionRequest.PartitionCommand;
import snsim.cluster.split.PartitionRequest.Reached;
import snsim.cluster.wire.CheckedLink;
import snsim.experiment.run.RunRequest;
import snsim.experiment.run.Simulation;
import snsim.experiment.run.WorkerLoad;
import snsim.kernel.Portable;
import snsim.kernel.engine.NodeAnswers;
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
    String secret = UUID.randomUUID().toString();
    List<NamedEndpoint> workers =
        askAll(
            i -> new PartitionRequest.BuildNodes(shipped.get(i), partitioning, i, secret),
            NamedEndpoint.class);
    together(i -> new PartitionRequest.Connect(workers));
  }

  void advanceTo(long timeNanos) {
    advance(timeNanos, false);
  }

  Simulation.StepReading advanceAndRead(long timeNanos) {
    long advanceNanos = advance(timeNanos, true);
    List<PartitionReading> readings =
        totals.stream().map(total -> requireNonNull(total.reading())).toList();
    return new Simulation.StepReading(new RunReading(timeNanos, readings), advanceNanos);
  }

  void shift(RunRequest request, long nowNanos) {
    List<ShippedRequest> shipped = ship(request);
    together(i -> new PartitionRequest.ApplyShift(shipped.get(i), nowNanos));
  }

  NodeAnswers askNodes(Portable question, long nowNanos) {
    PartitionCommand ask = new PartitionRequest.AskNodes(question, nowNanos);
    return NodeAnswers.of(askAll(i -> ask, NodeAnswers.class));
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

  /** Returns the wall time of the partition that started last, so without the run's own delays. */
  private long advance(long timeNanos, boolean read) {
    long start = System.nanoTime();
    List<Reached> before = totals;
    PartitionCommand advance = new PartitionRequest.Advance(timeNanos, read);
    together(i -> advance);
    wallNanos += System.nanoTime() - start;
    return IntStream.range(0, hosts.size())
        .mapToLong(i -> totals.get(i).wallNanos() - before.get(i).wallNanos())
        .min()
        .orElseThrow();
  }

  /**
   * Gives a command for which the partitions need each other, and watches their links meanwhile.
   */
  private void together(IntFunction<PartitionCommand> commands) {
    CompletableFuture<List<Reached>> all =
        gather(
            i ->
                ask(i, commands.apply(i), AdvanceOutcome.class)
                    .thenApply(outcome -> reached(i, outcome)));
    try {
      if (!endsWithinABeat(all)) {
        watchLinks(all);
      }
      totals = RemoteWorker.await(all);
    } catch (UndeliveredBatch broken) {
      throw dropSender(broken);
    }
  }

  private void watchLinks(CompletableFuture<?> step) {
    StallWatch watch = new StallWatch(hosts.size());
    do {
      Optional<StallWatch.StalledLink> stalled =
          watch.observe(askAll(i -> new PartitionRequest.CountBytes(), LinkCounts.class));
      if (stalled.isPresent()) {
        throw new UndeliveredBatch(
            stalled.get().sender(), stalled.get().receiver(), CheckedLink.SILENCE);
      }
    } while (!endsWithinABeat(step));
  }

  private static Reached reached(int partition, AdvanceOutcome outcome) {
    if (outcome instanceof LinkBroken broken) {
      throw new UndeliveredBatch(broken.peer(), partition, broken.reason());
    }
    return (Reached) outcome;
  }

  /**
   * Gives up the worker whose batches do not arrive. If that worker has ended, its peers notice
   * before the run does, so the run first waits a moment for the more telling reason.
   */
  private WorkerLost dropSender(UndeliveredBatch link) {
    endsWithinABeat(ask(link.sender, new PartitionRequest.CountBytes(), LinkCounts.class));
    String receiver = hosts.get(link.receiver).name();
    return hosts
        .get(link.sender)
        .drop("on its link to worker " + receiver + ": " + link.getMessage());
  }

  private static boolean endsWithinABeat(CompletableFuture<?> call) {
    try {
      call.get(CheckedLink.BEAT.toNanos(), TimeUnit.NANOSECONDS);
      return true;
    } catch (ExecutionException failed) {
      return true;
    } catch (TimeoutException e) {
      return false;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("the run was interrupted");
    }
  }

  private List<ShippedRequest> ship(RunRequest request) {
    return hosts.stream().map(worker -> shipper.ship(request, worker)).toList();
  }

  private <R> List<R> askAll(IntFunction<PartitionCommand> commands, Class<R> replyType) {
    return RemoteWorker.await(gather(i -> ask(i, commands.apply(i), replyType)));
  }

  private <R> CompletableFuture<R> ask(
      int partition, PartitionCommand command, Class<R> replyType) {
    return hosts.get(partition).ask(new PartitionRequest(firstId + partition, command), replyType);
  }

  /** Returns all answers, or the first failure, after which the other answers may never come. */
  @SuppressWarnings("FutureReturnValueIgnored")
  private <R> CompletableFuture<List<R>> gather(IntFunction<CompletableFuture<R>> calls) {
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
    return all.thenApply(done -> answers.stream().map(CompletableFuture::join).toList());
  }

  /** One partition's batches do not reach another. Of several such reports, the first counts. */
  private static final class UndeliveredBatch extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final int sender;
    private final int receiver;

    UndeliveredBatch(int sender, int receiver, String reason) {
      super(reason);
      this.sender = sender;
      this.receiver = receiver;
    }
  }
}
