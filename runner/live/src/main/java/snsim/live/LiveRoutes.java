package snsim.live;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import snsim.api.files.Json;
import snsim.live.http.HttpRoutes;
import snsim.live.http.RefusedRequest;
import snsim.live.http.Reply;
import snsim.live.view.ActorsJson;
import snsim.live.view.BottleneckJson;
import snsim.live.view.ChartsJson;
import snsim.live.view.MachineJson;
import snsim.live.view.Metrics;

/**
 * The HTTP routes of a served run. A GET reads the latest snapshot. Only the one for the requests
 * in flight waits for the run's thread.
 */
record LiveRoutes(LiveRun live, DashboardPresence dashboard) implements HttpRoutes {
  private static final String NODE = "/api/nodes/";

  @Override
  public Optional<Reply> asset(String path) {
    return DashboardFiles.file(path);
  }

  @Override
  public Reply get(String path) {
    return switch (path) {
      case "/api/status" -> Reply.of(live.status());
      case "/api/scenario" -> Reply.of(live.scenario());
      case "/api/nodes" -> Reply.of(new MachineJson(live.snapshot()).nodes());
      case "/api/series" -> {
        dashboard.seen();
        yield Reply.of(new MachineJson(live.snapshot()).series());
      }
      case "/api/charts" -> {
        dashboard.seen();
        yield Reply.of(new ChartsJson(live.snapshot()).json());
      }
      case "/api/diagnosis" -> Reply.of(new BottleneckJson(live.snapshot()).json());
      case "/api/requests" -> Reply.of(live.requests());
      case "/api/settings" -> Reply.of(live.settings());
      case "/api/decisions" -> Reply.of(new MachineJson(live.snapshot()).decisions());
      case "/api/execution" -> Reply.of(new ActorsJson(live.snapshot()).execution());
      case "/metrics" -> new Reply(Metrics.CONTENT_TYPE, Metrics.of(live.snapshot()));
      case "/report.html" -> live.report();
      default -> Reply.of(node(path));
    };
  }

  @Override
  public CompletionStage<Reply> post(String path, byte[] body) {
    CompletableFuture<Json> done =
        switch (path) {
          case "/api/shift" -> live.shift(RequestBodies.shift(body));
          case "/api/pause" -> live.setPaused(true);
          case "/api/resume" -> live.setPaused(false);
          case "/api/pace" -> live.setPace(RequestBodies.pace(body));
          case "/api/stop" -> live.stop();
          default ->
              throw new RefusedRequest(
                  RefusedRequest.NOT_FOUND, "POST takes /api/shift, pause, resume, pace and stop");
        };
    return done.thenApply(Reply::of);
  }

  private Json node(String path) {
    if (!path.matches(NODE + "\\d{1,9}")) {
      throw new RefusedRequest(
          RefusedRequest.NOT_FOUND,
          "GET takes /, /metrics, and /api/status, scenario, settings, diagnosis, requests, nodes, nodes/K, series, charts, decisions and execution");
    }
    int node = Integer.parseInt(path.substring(NODE.length()));
    ActorsJson actors = new ActorsJson(live.snapshot());
    if (node > actors.lastNode()) {
      throw new RefusedRequest(
          RefusedRequest.NOT_FOUND,
          "the nodes are numbered from 0 to " + actors.lastNode() + ", the control node");
    }
    return actors.node(node);
  }
}
