package snsim.control;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import snsim.control.protocol.AgentCommand;
import snsim.control.protocol.ControlCommand;
import snsim.control.protocol.ControlCommand.AdmissionDelayOver;
import snsim.control.protocol.ControlCommand.AdmissionReviewDue;
import snsim.control.protocol.ControlCommand.ApplyShift;
import snsim.control.protocol.ControlCommand.LoadReport;
import snsim.control.protocol.ControlCommand.PlaceQuery;
import snsim.control.protocol.ControlCommand.QueryFinished;
import snsim.control.protocol.OperatorPlacement;
import snsim.control.protocol.PlacementDecision;
import snsim.control.registry.Policies;
import snsim.control.state.LoadBoard;
import snsim.kernel.Node;
import snsim.kernel.Port;
import snsim.kernel.SimActor;
import snsim.kernel.Time;
import snsim.kernel.random.RandomStream;
import snsim.kernel.random.RandomStreams;
import snsim.policy.AdmissionPolicy;
import snsim.workload.catalog.Catalog;
import snsim.workload.scenario.Scenario;

/**
 * The control actor: it admits queries, and gives them processors and memory. Its own work takes no
 * time, and its answers take one network latency.
 */
public final class ControlNode extends SimActor<ControlCommand> {
  public static final Port<ControlCommand> PORT = ControlCommand.PORT;

  private record StartedQuery(long atNanos, QueryPlacer.Grant grant) {}

  private final LoadBoard board;
  private final ChosenPolicies policies;
  private final QueryPlacer placer;
  private final AdmissionQueue queue = new AdmissionQueue();
  private final Map<Long, StartedQuery> started = new HashMap<>();
  private long reviewDueAt = Time.NEVER;
  private long notedSecond;
  private int noted;

  private ControlNode(
      Node node, Scenario scenario, Catalog catalog, RandomStream random, Policies offered) {
    super(node);
    board = new LoadBoard(scenario, catalog);
    policies = new ChosenPolicies(offered, scenario);
    placer = new QueryPlacer(board, catalog, policies, random::nextLong);
  }

  /** Creates the actor, which takes every node for idle until it reports. */
  public static SimActor<ControlCommand> create(
      Node node, Scenario scenario, Catalog catalog, RandomStreams streams, Policies policies) {
    return new ControlNode(node, scenario, catalog, streams.stream("join placement"), policies);
  }

  @Override
  protected boolean onMessage(ControlCommand message) {
    if (message instanceof LoadReport report) {
      board.report(report);
    } else if (message instanceof PlaceQuery query) {
      onPlaceQuery(query);
    } else if (message instanceof QueryFinished finished) {
      onQueryFinished(finished.queryId());
    } else if (message instanceof AdmissionDelayOver over) {
      start(over.admission());
    } else if (message instanceof AdmissionReviewDue) {
      onReviewDue();
    } else if (message instanceof ApplyShift shift) {
      onShift(shift.scenario());
    } else {
      return false;
    }
    return true;
  }

  /** A timer that a shift has replaced is ignored. */
  private void onReviewDue() {
    if (node.now() == reviewDueAt) {
      reviewDueAt = Time.NEVER;
      review();
    }
  }

  private void onShift(Scenario next) {
    Scenario before = policies.scenario();
    policies.shift(next);
    board.shift(next);
    placer.followMachine();
    if (!next.machine().equals(before.machine())) {
      queue.forgetSizes();
    }
    if (reviewDueAt - node.now() > next.control().reportIntervalNanos()) {
      reviewDueAt = Time.NEVER;
    }
    review();
  }

  private void onPlaceQuery(PlaceQuery query) {
    queue.add(
        new TrackedQuery(
            query,
            node.now(),
            board.workloadClass(query.workloadClass()),
            () -> placer.estimateSize(query, node.now())));
    review();
  }

  private void onQueryFinished(long queryId) {
    StartedQuery start = started.remove(queryId);
    long now = node.now();
    long startNanos = start == null ? now : start.atNanos();
    if (start != null) {
      placer.release(start.grant());
    }
    TrackedQuery query = queue.remove(queryId);
    if (query != null) {
      double held = Time.seconds((double) (startNanos - query.arrivalNanos));
      double ran = Time.seconds((double) (now - startNanos));
      policies.admission(now).tell(now, List.of(query), each -> each.finished(query, held, ran));
    }
    review();
  }

  /** Offers the waiting queries to the admission policy, and sets a timer if any is left. */
  private void review() {
    if (!queue.hasWaiting()) {
      return;
    }
    for (AdmissionPolicy.Admission admission :
        queue.admit(policies.admission(node.now()), board.view(node.now()), node.now())) {

      if (admission.delaySeconds() == 0) {
        start(admission);
      } else {
        node.schedule(
            Time.ofSeconds(admission.delaySeconds()), PORT, new AdmissionDelayOver(admission));
      }
    }
    if (queue.hasWaiting() && reviewDueAt == Time.NEVER) {
      long interval = policies.scenario().control().reportIntervalNanos();
      reviewDueAt = node.now() + interval;
      node.schedule(interval, PORT, new AdmissionReviewDue());
    }
  }

  private void start(AdmissionPolicy.Admission admission) {
    TrackedQuery query = (TrackedQuery) admission.query();
    if (!queue.isRunning(query) || started.containsKey(query.id())) {
      return; // It was cancelled during its delay.
    }
    long admissionNanos = node.now() - query.arrivalNanos;
    long latency = policies.scenario().machine().network().latencyNanos();
    QueryPlacer.Grant grant =
        placer.place(query.request, admission.pageLimit(), node.now(), admissionNanos);
    started.put(query.id(), new StartedQuery(node.now(), grant));
    // The reservations leave at one instant and take the same time, so every node queues them in
    // the same order. That is why queries cannot deadlock on memory.
    grant
        .reservations()
        .forEach((to, reservation) -> node.sendTo(to, latency, AgentCommand.PORT, reservation));
    List<OperatorPlacement> operators =
        grant.decisions().stream().map(PlacementDecision::placement).toList();
    node.sendTo(
        query.request.coordinator(),
        latency,
        AgentCommand.PORT,
        new AgentCommand.QueryPlacement(query.id(), operators, admissionNanos));
    grant.decisions().forEach(this::note);
  }

  private void note(PlacementDecision decision) {
    long second = node.now() / Time.SECOND;
    noted = second == notedSecond ? noted + 1 : 1;
    notedSecond = second;
    if (noted <= PlacementDecision.MOST_PER_SECOND) {
      node.note(decision);
    }
  }
}
