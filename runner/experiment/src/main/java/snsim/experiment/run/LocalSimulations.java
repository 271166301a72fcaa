package snsim.experiment.run;

import java.util.concurrent.CompletableFuture;
import java.util.function.IntUnaryOperator;
import snsim.kernel.Model;
import snsim.kernel.Portable;
import snsim.kernel.engine.ActorHost;
import snsim.kernel.engine.Engine;
import snsim.kernel.engine.LocalEngine;
import snsim.kernel.engine.NodeAnswers;
import snsim.kernel.engine.Partitioning;
import snsim.kernel.engine.RunReading;
import snsim.kernel.engine.Threading;

/** Builds runs in this JVM. They share one actor system, which starts in the background. */
public final class LocalSimulations implements SimulationFactory, AutoCloseable {
  /** With fewer nodes, a partition has too little work in a window to pay for its thread. */
  private static final int LEAST_NODES_PER_PARTITION = 16;

  private final CompletableFuture<ActorHost> host;
  private final IntUnaryOperator partitionsForNodes;
  private final Threading threading;

  private LocalSimulations(IntUnaryOperator partitionsForNodes, Threading threading) {
    this.partitionsForNodes = partitionsForNodes;
    this.threading = threading;
    this.host = CompletableFuture.supplyAsync(ActorHost::new);
  }

  /** Splits every run over the given number of partitions. */
  public static LocalSimulations split(int partitions, Threading threading) {
    return new LocalSimulations(nodes -> partitions, threading);
  }

  /** Splits each run over as many of the given cores as its machine is large enough for. */
  public static LocalSimulations using(int cores) {
    return new LocalSimulations(
        nodes -> Math.max(1, Math.min(cores, nodes / LEAST_NODES_PER_PARTITION)),
        Threading.FASTEST);
  }

  @Override
  public Simulation start(RunPlan plan) {
    Model model = plan.model();
    int partitions = partitionsForNodes.applyAsInt(model.nodes());
    return new Local(
        new LocalEngine(
            host.join(), model, Partitioning.interleaved(model.nodes(), partitions), threading));
  }

  @Override
  public void close() {
    host.join().close();
  }

  private static final class Local implements Simulation {
    private final Engine engine;
    private long now;

    Local(Engine engine) {
      this.engine = engine;
    }

    @Override
    public void advanceTo(long timeNanos) {
      engine.advanceTo(timeNanos);
      now = timeNanos;
    }

    @Override
    public void shift(RunPlan plan) {
      engine.broadcast(plan.shiftAt(now));
    }

    @Override
    public RunReading read() {
      return engine.read();
    }

    @Override
    public NodeAnswers ask(Portable question) {
      return engine.ask(question);
    }

    @Override
    public void close() {
      engine.close();
    }
  }
}
