package snsim.live;

import java.nio.file.Path;
import snsim.control.registry.Policies;
import snsim.live.http.ListenSettings;
import snsim.live.http.Server;
import snsim.workload.input.BadInputException;
import snsim.workload.reader.Study;

/** Serves one run's dashboard, API and metrics until it is closed. */
public final class LiveServer implements AutoCloseable {
  private final ListenSettings settings;
  private final DashboardPresence dashboard = new DashboardPresence();
  private final LiveRun run;
  private final Server server;

  /**
   * Starts listening, before the run starts.
   *
   * @param folder where the run's results will be
   * @param pace the most simulated seconds in a second; may be infinite
   * @throws BadInputException if the study is more than one run, or the port is taken
   */
  public LiveServer(
      ListenSettings settings, Study study, Policies policies, Path folder, double pace) {
    if (!SingleRun.is(study)) {
      throw new BadInputException(
          "--serve follows a single run, but the scenario has several; add --set sweep=null --set run.replications=1");
    }
    this.settings = settings;
    this.run = new LiveRun(study, policies, folder, pace);
    this.server = new Server(settings, new LiveRoutes(run, dashboard));
  }

  /** Returns the run that is served. */
  public LiveRun run() {
    return run;
  }

  /** Returns the dashboard's address, with a hint in place of any token. */
  public String address() {
    String token = settings.token() == null ? "" : "#token=$" + ListenSettings.TOKEN_VARIABLE;
    return "http://" + settings.host() + ":" + server.port() + "/" + token;
  }

  @Override
  public void close() {
    run.finish("the run ended without results; see its terminal");
    dashboard.linger();
    server.close();
  }
}
