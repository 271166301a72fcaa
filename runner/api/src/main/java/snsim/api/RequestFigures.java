package snsim.api;

import java.util.List;
import snsim.experiment.results.SlowRequest;
import snsim.kernel.Time;

/**
 * One of a class's slowest requests. Times are in seconds.
 *
 * @param name the node at which it arrived and its number there, as in traces
 * @param replication counted from 0
 * @param seconds its response time; if it is unfinished, its age when the run ended
 * @param path its critical path: consecutive spans that add up to {@code seconds}
 */
public record RequestFigures(
    String name,
    int replication,
    double arrivalSeconds,
    double seconds,
    boolean finished,
    List<SpanFigures> path) {
  /**
   * One span of a critical path.
   *
   * @param step a query's operator, or a step of a transaction or job
   * @param node -1 for admission, and for a sum over several nodes
   * @param resource as in summary.json, such as {@code disk}
   */
  public record SpanFigures(String step, int node, String resource, double seconds) {}

  static RequestFigures of(SlowRequest request) {
    return new RequestFigures(
        request.name(),
        request.replication(),
        Time.seconds(request.arrivalNanos()),
        Time.seconds(request.nanos()),
        request.finished(),
        request.path().stream()
            .map(
                span ->
                    new SpanFigures(
                        span.step(),
                        span.node(),
                        span.resource().key(),
                        Time.seconds(span.nanos())))
            .toList());
  }
}
