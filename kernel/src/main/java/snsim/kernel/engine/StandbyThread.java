package snsim.kernel.engine;

import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;

/** A thread for one runner's share of each round. Between rounds it stays awake for a while. */
final class StandbyThread implements Executor, AutoCloseable {
  private final BlockingQueue<Runnable> tasks = new LinkedBlockingQueue<>();
  private final Thread thread = new Thread(this::serve, "snsim-partition");
  private final long awakeNanos;

  StandbyThread(long awakeNanos) {
    this.awakeNanos = awakeNanos;
    thread.setDaemon(true);
    thread.start();
  }

  @Override
  public void execute(Runnable task) {
    tasks.add(task);
  }

  @Override
  public void close() {
    thread.interrupt();
  }

  private void serve() {
    try {
      while (true) {
        tasks.take().run();
        BusyWait.until(() -> !tasks.isEmpty(), awakeNanos);
      }
    } catch (InterruptedException closed) {
      Thread.currentThread().interrupt();
    }
  }
}
