package snsim.live.view;

import java.util.List;
import java.util.stream.IntStream;
import snsim.api.files.Json;
import snsim.experiment.diagnosis.InFlightRequest;
import snsim.experiment.diagnosis.InFlightRequest.RequestWait;
import snsim.experiment.totals.MachineMeters;
import snsim.kernel.Time;
import snsim.node.meter.Counter;

/**
 * The answer to {@code GET /api/requests}.
 *
 * @param meters at the time at which the requests were in flight
 */
public record RequestsJson(MachineMeters meters, List<InFlightRequest> oldest) {
  /** Returns the oldest requests, and how many there are in all. */
  public Json json() {
    double inFlight =
        IntStream.range(0, meters.nodes().get(0).classes())
            .mapToDouble(each -> meters.count(each, Counter.IN_FLIGHT))
            .sum();
    return new Json()
        .put("time_s", Time.seconds(meters.timeNanos()))
        .put("in_flight", inFlight)
        .put("requests", oldest.stream().map(RequestsJson::request).toList());
  }

  private static Json request(InFlightRequest request) {
    return new Json()
        .put("request", request.name())
        .put("class", request.className())
        .put("age_s", Time.seconds(request.ageNanos()))
        .put("attempt", request.attempt())
        .put("operator", request.step())
        .put("coordinator", request.home())
        .put("nodes", request.nodes())
        .put("waits", request.waits().stream().map(RequestsJson::waitOf).toList());
  }

  private static Json waitOf(RequestWait wait) {
    return new Json()
        .put("resource", wait.resource().key())
        .put("node", wait.node() < 0 ? null : wait.node())
        .put("served", wait.served())
        .put("holders", wait.holders())
        .put("text", wait.words());
  }
}
