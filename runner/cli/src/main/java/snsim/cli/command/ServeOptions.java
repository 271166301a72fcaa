package snsim.cli.command;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import snsim.control.registry.Policies;
import snsim.live.LiveServer;
import snsim.live.http.ListenSettings;
import snsim.workload.input.BadInputException;
import snsim.workload.reader.Study;

/** The options that let a run be watched and steered. */
final class ServeOptions {
  @Option(
      names = "--serve",
      paramLabel = "[HOST:]PORT",
      description =
          "Serves the dashboard, /metrics and /api until the run ends. Any host but loopback needs SNSIM_TOKEN.")
  private @Nullable String address;

  @Option(
      names = "--pace",
      paramLabel = "X",
      description = "With --serve: at most X simulated seconds a second.")
  private @Nullable Double pace;

  /** Starts the server and says where it is, if one is wanted. */
  @Nullable LiveServer open(Study study, Policies policies, Path folder, PrintWriter err) {
    if (pace != null && (address == null || pace.isNaN() || pace <= 0)) {
      throw new BadInputException(
          address == null
              ? "--pace needs --serve"
              : "--pace: expected a number above 0, not " + pace);
    }
    if (address == null) {
      return null;
    }
    ListenSettings listener =
        ListenSettings.parse(address, System.getenv(ListenSettings.TOKEN_VARIABLE));
    double limit = Objects.requireNonNullElse(pace, Double.POSITIVE_INFINITY);
    LiveServer server = new LiveServer(listener, study, policies, folder, limit);
    err.println("Serving " + server.address());
    err.flush();
    return server;
  }
}
