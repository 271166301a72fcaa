package snsim.cli.command;

import picocli.CommandLine.Option;
import snsim.live.client.LiveClient;
import snsim.live.http.ListenSettings;

/** The options that name a served run. */
final class ClientOptions {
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

  LiveClient client() {
    return new LiveClient(host, port, System.getenv(ListenSettings.TOKEN_VARIABLE));
  }
}
