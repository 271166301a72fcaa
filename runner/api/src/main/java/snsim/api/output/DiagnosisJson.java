package snsim.api.output;

import snsim.api.files.Json;
import snsim.experiment.results.Diagnosis;
import snsim.experiment.results.HotLock;
import snsim.experiment.results.SlowRequest;
import snsim.experiment.results.WaitCause;
import snsim.experiment.results.WaitPlace;
import snsim.experiment.results.WaitRanking;
import snsim.kernel.Time;
import snsim.node.meter.Awaited;
import snsim.node.meter.LockedItem;
import snsim.node.path.PathSpan;

/** The layout of a diagnosis, in summary.json and in the HTTP API. */
public final class DiagnosisJson {
  private DiagnosisJson() {}

  /** Lays out the waits of all requests together, with the hot locks. */
  public static Json of(Diagnosis diagnosis) {
    return of(diagnosis.all())
        .put("hot_locks", diagnosis.hotLocks().stream().map(DiagnosisJson::lock).toList());
  }

  /** Lays out the waits of one class, or of all. */
  public static Json of(WaitRanking ranking) {
    WaitCause cause = ranking.bottleneck();
    return new Json()
        .put("sentence", ranking.sentence())
        .put("bottleneck", cause == null ? null : cause(cause))
        .put("mean_in_flight", ranking.inFlight())
        .put("resources", ranking.resources().stream().map(DiagnosisJson::place).toList())
        .put("places", ranking.places().stream().map(DiagnosisJson::place).toList());
  }

  /** Lays out what a lock covers. */
  public static Json of(LockedItem item) {
    return new Json()
        .put("relation", item.relation())
        .put("node", item.node())
        .put("page", item.page())
        .put("row", item.row() == LockedItem.WHOLE_PAGE ? null : item.row());
  }

  /** Lays out one of the slowest requests. */
  public static Json of(SlowRequest request) {
    return new Json()
        .put("request", request.name())
        .put("replication", request.replication())
        .put("arrival_s", Time.seconds(request.arrivalNanos()))
        .put("time_s", Time.seconds(request.nanos()))
        .put("finished", request.finished())
        .put("waiting_for", request.finished() ? null : request.waitingFor())
        .put("path", request.path().stream().map(DiagnosisJson::of).toList());
  }

  /** Lays out one span of a critical path. */
  public static Json of(PathSpan span) {
    return new Json()
        .put("step", span.step())
        .put("node", span.node() == PathSpan.NO_NODE ? null : span.node())
        .put("resource", span.resource().key())
        .put("time_s", Time.seconds(span.nanos()));
  }

  private static Json cause(WaitCause cause) {
    return new Json()
        .put("resource", cause.resource().key())
        .put("nodes", cause.nodes())
        .put("waiting", cause.requests())
        .put("share", cause.share())
        .put("symptoms", cause.symptoms().stream().map(Awaited::key).toList());
  }

  private static Json place(WaitPlace place) {
    return new Json()
        .put("resource", place.resource().key())
        .put("node", place.node() == WaitPlace.ALL_NODES ? null : place.node())
        .put("waiting", place.requests())
        .put("share", place.share())
        .put("wait_s", place.secondsEach())
        .put("busy", place.busy());
  }

  private static Json lock(HotLock lock) {
    return of(lock.item()).put("waiting", lock.requests()).put("share", lock.share());
  }
}
