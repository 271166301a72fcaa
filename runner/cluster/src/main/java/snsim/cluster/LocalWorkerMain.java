package snsim.cluster;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import snsim.cluster.member.ClusterKeys;
import snsim.cluster.member.MemberAddress;
import snsim.cluster.member.NamedEndpoint;
import snsim.cluster.member.Security;

/**
 * The entry point of a worker JVM that {@link LocalWorkers} starts. Its standard input is a pipe
 * that the parent never writes to. The pipe closes however the parent ends, and the worker then
 * ends too.
 */
public final class LocalWorkerMain {
  private static final String NO_KEYS = "-";

  private LocalWorkerMain() {}

  /** Serves the run. The arguments are those that {@link #arguments} returns. */
  public static void main(String[] arguments) {
    Thread orphanWatch = new Thread(LocalWorkerMain::haltAtEndOfInput, "snsim-orphan-watch");
    orphanWatch.setDaemon(true);
    orphanWatch.start();
    // A terminal sends Ctrl-C to the workers too, but the run still needs them in order to stop.
    try (CtrlC unused = CtrlC.runs(() -> {})) {
      parse(arguments).serve(line -> {});
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } catch (RuntimeException e) {
      System.err.println("local worker: " + e.getMessage());
      System.exit(1);
    }
  }

  /** Returns the arguments for a worker that joins the run at the given address. */
  static List<String> arguments(
      NamedEndpoint run, Security security, int jobs, List<Path> plugins) {
    ClusterKeys keys = security.keys();
    Object keyFile = keys == null ? NO_KEYS : keys.file().toAbsolutePath();
    return Stream.concat(Stream.of(run, keyFile, security.insecure(), jobs), plugins.stream())
        .map(String::valueOf)
        .toList();
  }

  private static WorkerProcess parse(String[] arguments) {
    NamedEndpoint run = NamedEndpoint.parse("the run's address", arguments[0]);
    ClusterKeys keys =
        arguments[1].equals(NO_KEYS) ? null : ClusterKeys.read(Path.of(arguments[1]));
    Security security = new Security(keys, Boolean.parseBoolean(arguments[2]));
    int jobs = Integer.parseInt(arguments[3]);
    List<Path> plugins = Stream.of(arguments).skip(4).map(Path::of).toList();
    return new WorkerProcess(run, MemberAddress.ANY, security, jobs, plugins, true);
  }

  private static void haltAtEndOfInput() {
    try {
      System.in.transferTo(OutputStream.nullOutputStream());
    } catch (IOException e) {
      System.err.println("local worker: " + e.getMessage());
    }
    Runtime.getRuntime().halt(0);
  }
}
