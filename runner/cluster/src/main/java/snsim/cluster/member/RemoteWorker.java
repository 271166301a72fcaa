package snsim.cluster.member;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import snsim.cluster.wire.CheckedLink;
import snsim.cluster.wire.Codec;
import snsim.cluster.wire.Packet;
import snsim.cluster.wire.WireFailure;
import snsim.kernel.engine.SimulationFailure;

/**
 * The run's handle on one worker, for any thread. Every call ends: with the reply, with a {@link
 * SimulationFailure}, or with {@link WorkerLost}.
 */
public final class RemoteWorker {
  private record PendingCall(CompletableFuture<Object> reply, Consumer<Object> notices) {}

  private final Packet.Hello hello;
  private final String name;
  private final Codec codec;
  private final Consumer<Packet> transport;
  private final CheckedLink link;
  private final Map<Long, PendingCall> calls = new HashMap<>();
  private volatile Consumer<WorkerLost> lossListener = cause -> {};
  private @Nullable WorkerLost loss;
  private long callsMade;

  RemoteWorker(Packet.Hello hello, String name, Codec codec, Consumer<Packet> transport) {
    this.hello = hello;
    this.name = name;
    this.codec = codec;
    this.transport = transport;
    this.link = new CheckedLink(ClusterCoordinator.NUMBER, transport);
  }

  /** Waits for a call, and throws what it failed with. */
  public static <R> R await(Future<R> call) {
    try {
      return call.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("the run was interrupted");
    } catch (ExecutionException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    }
  }

  /** Returns the worker's address and process id. */
  public String name() {
    return name;
  }

  /** Returns how many whole runs the worker takes at a time. */
  public int jobs() {
    return hello.jobs();
  }

  /** Sends a request. */
  public <R> CompletableFuture<R> ask(Object request, Class<R> replyType) {
    return ask(request, replyType, news -> {});
  }

  /** Sends a request, and passes on the worker's notices about it. */
  public synchronized <R> CompletableFuture<R> ask(
      Object request, Class<R> replyType, Consumer<Object> notices) {
    if (loss != null) {
      return CompletableFuture.failedFuture(loss);
    }
    link.send(codec.encode(new WorkerMessage.Call(++callsMade, request)));
    PendingCall call = new PendingCall(new CompletableFuture<>(), notices);
    calls.put(callsMade, call);
    return call.reply().thenApply(replyType::cast);
  }

  /**
   * Stops using the worker, and fails its open calls. If the worker still lives, it goes back to
   * waiting for a run.
   */
  public WorkerLost drop(String reason) {
    WorkerLost cause = new WorkerLost(name, reason);
    List<PendingCall> open;
    synchronized (this) {
      if (loss != null) {
        return loss;
      }
      loss = cause;
      open = List.copyOf(calls.values());
      calls.clear();
    }
    transport.accept(new Packet.Farewell(ClusterCoordinator.NUMBER, reason));
    // The roster is told first, so that whoever repeats a call does not pick this worker again.
    lossListener.accept(cause);
    open.forEach(call -> call.reply().completeExceptionally(cause));
    return cause;
  }

  long pid() {
    return hello.pid();
  }

  void whenLost(Consumer<WorkerLost> listener) {
    lossListener = listener;
  }

  void beat() {
    try {
      link.pulse();
      link.tick();
    } catch (WireFailure e) {
      drop(String.valueOf(e.getMessage()));
    }
  }

  void receive(Packet packet) {
    try {
      byte[] message = link.receive(packet);
      if (message != null) {
        onMessage(message);
      }
    } catch (WireFailure e) {
      drop(String.valueOf(e.getMessage()));
    }
  }

  private void onMessage(byte[] message) {
    WorkerMessage decoded;
    PendingCall call;
    synchronized (this) {
      decoded = codec.decode(message, WorkerMessage.class);
      call =
          decoded instanceof WorkerMessage.Notice
              ? calls.get(decoded.id())
              : calls.remove(decoded.id());
    }
    if (call == null) {
      return;
    }
    if (decoded instanceof WorkerMessage.Notice notice) {
      call.notices().accept(notice.news());
    } else if (decoded instanceof WorkerMessage.Answer answer) {
      call.reply().complete(answer.reply());
    } else if (decoded instanceof WorkerMessage.Failure failure) {
      String text =
          failure.ofModel() ? failure.message() : "worker " + name + ": " + failure.message();
      call.reply().completeExceptionally(new SimulationFailure(text, null));
    } else {
      call.reply().completeExceptionally(new IllegalStateException("no case for " + decoded));
    }
  }
}
