package snsim.cli.command;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import snsim.api.files.Json;
import snsim.live.LiveClient;
import snsim.live.http.ListenSettings;

/** The commands that talk to a served run. Each prints the run's answer as one line of JSON. */
public final class SteerCommands {
  private SteerCommands() {}

  /** What these commands share. */
  abstract static class Steer extends BaseCommand implements Runnable {
    @Option(
        names = "--port",
        paramLabel = "PORT",
        required = true,
        description = "The port that the run is served on.")
    private int port;

    @Option(
        names = "--host",
        paramLabel = "HOST",
        description = "Its host, if not loopback. The token is taken from SNSIM_TOKEN.")
    private String host = ListenSettings.LOOPBACK;

    /** Asks the run. Unless a command does otherwise, it posts to the route of its own name. */
    Object ask(LiveClient client) {
      return client.post(commandLine().getCommandName(), new Json());
    }

    @Override
    public void run() {
      String token = System.getenv(ListenSettings.TOKEN_VARIABLE);
      stdout().println(ask(new LiveClient(host, port, token)));
    }
  }

  /** Makes a live shift. */
  @Command(
      name = "shift",
      description = "Changes a served run, and says from which simulated time on.")
  public static final class ShiftCommand extends Steer {
    @Option(
        names = "--set",
        paramLabel = "KEY=VALUE",
        required = true,
        arity = "1..*",
        description = "Any key that a scripted shift can change. Repeatable.")
    private List<String> sets = new ArrayList<>();

    @Option(
        names = "--over",
        paramLabel = "TIME",
        description =
            "Moves numbers to their new values in a straight line, over a simulated time such as 30s.")
    private @Nullable String over;

    @Override
    Object ask(LiveClient client) {
      Json order = new Json().put("set", sets);
      return client.post("shift", over == null ? order : order.put("over", over));
    }
  }

  /** Asks for the status. */
  @Command(name = "status", description = "Says how far a served run has come.")
  public static final class StatusCommand extends Steer {
    @Override
    Object ask(LiveClient client) {
      return client.status();
    }
  }

  /** Pauses the run. */
  @Command(name = "pause", description = "Pauses a served run.")
  public static final class PauseCommand extends Steer {}

  /** Resumes the run. */
  @Command(name = "resume", description = "Resumes a paused run.")
  public static final class ResumeCommand extends Steer {}

  /** Stops the run. */
  @Command(name = "stop", description = "Ends a served run, which keeps its results so far.")
  public static final class StopCommand extends Steer {}
}
