package snsim.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.ArrayList;
import java.util.List;

/** Worker processes on loopback that serve one run after another, and so stay compiled. */
final class StandingWorkers implements AutoCloseable {
  private final ProcessRunner runner;
  private final String address = "127.0.0.1:" + freePort();
  private final String security;
  private final List<Process> workers = new ArrayList<>();

  /** Starts workers that take {@code jobs} whole runs each. */
  StandingWorkers(ProcessRunner runner, int count, int jobs, boolean tls) {
    this.runner = runner;
    this.security = tls ? " --keys " + runner.newKeys() : "";
    for (int i = 0; i < count; i++) {
      workers.add(runner.background("worker --join " + address + " --jobs " + jobs + security));
    }
  }

  /** Runs a scenario on these workers. The run's own process is a fresh one. */
  TimedRun run(String arguments) {
    return runner.run(
        arguments + " --listen " + address + " --workers " + workers.size() + security, "");
  }

  @Override
  public void close() {
    workers.forEach(runner::stop);
  }

  private static int freePort() {
    try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      return socket.getLocalPort();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
