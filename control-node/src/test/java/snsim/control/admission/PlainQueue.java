package snsim.control.admission;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import snsim.control.PlainViews;
import snsim.control.PlainViews.PlainMachine;
import snsim.control.PlainViews.PlainNode;
import snsim.policy.AdmissionPolicy;
import snsim.policy.AdmissionPolicy.Admission;
import snsim.policy.ClassView;
import snsim.policy.MachineView;
import snsim.policy.MemoryPolicy.Allocation;
import snsim.policy.QueryView;
import snsim.policy.QueueView;

/** Plays the control node for an admission policy, on one node that can reserve 1,000 pages. */
final class PlainQueue {
  /** A class of requests, and how many of them have completed in what time. */
  record PlainClass(
      String name,
      boolean isQuery,
      OptionalDouble targetSeconds,
      long completed,
      double totalResponseSeconds)
      implements ClassView {}

  /** What each query of a class needs. */
  record QueryShape(
      String name,
      int minPages,
      int maxPages,
      int tablePages,
      double aloneSeconds,
      OptionalDouble targetSeconds) {}

  private record PlainQuery(
      int serial,
      ClassView workloadClass,
      double arrivalSeconds,
      Allocation allocation,
      int maximumPages,
      double standAloneSeconds)
      implements QueryView {}

  private record QueueLists(List<QueryView> waiting, List<QueryView> running)
      implements QueueView {}

  private final AdmissionPolicy policy;
  private final List<QueryView> waiting = new ArrayList<>();
  private final List<QueryView> running = new ArrayList<>();
  private final Map<QueryView, Admission> admissions = new HashMap<>();
  private final Map<QueryView, Double> startSeconds = new HashMap<>();
  private PlainClass payments = new PlainClass("payments", false, OptionalDouble.of(0.1), 0, 0);
  private double nowSeconds;
  private int serial;

  PlainQueue(String name, String... settings) {
    policy = PlainViews.policy(AdmissionPolicy.class, name, settings);
  }

  QueryView submit(QueryShape shape) {
    QueryView query =
        new PlainQuery(
            serial++,
            new PlainClass(shape.name(), true, shape.targetSeconds(), 0, 0),
            nowSeconds,
            new Allocation(shape.minPages(), shape.maxPages()),
            shape.tablePages(),
            shape.aloneSeconds());
    waiting.add(query);
    ask();
    return query;
  }

  List<QueryView> submit(QueryShape shape, int count) {
    return Stream.generate(() -> submit(shape)).limit(count).toList();
  }

  void finish(QueryView query) {
    assertThat(running.remove(query)).as("the query was running").isTrue();
    double start = startSeconds.get(query);
    policy.finished(query, start - query.arrivalSeconds(), nowSeconds - start);
    ask();
  }

  void advance(double seconds) {
    nowSeconds += seconds;
    ask();
  }

  /** Completes ten transactions, whose target is 0.1 s, each in the given time. */
  void completeTenPayments(double seconds) {
    payments =
        new PlainClass(
            "payments",
            false,
            payments.targetSeconds(),
            payments.completed() + 10,
            payments.totalResponseSeconds() + 10 * seconds);
  }

  boolean isAdmitted(QueryView query) {
    return admissions.containsKey(query);
  }

  long admitted(List<QueryView> queries) {
    return queries.stream().filter(this::isAdmitted).count();
  }

  Admission admission(QueryView query) {
    return admissions.get(query);
  }

  private void ask() {
    if (waiting.isEmpty()) {
      return;
    }
    MachineView machine =
        new PlainMachine(nowSeconds, List.of(new PlainNode(0, 0, 1000, 1000)), List.of(payments));
    for (Admission each :
        policy.admit(new QueueLists(List.copyOf(waiting), List.copyOf(running)), machine)) {
      assertThat(waiting.remove(each.query())).as("the query was waiting").isTrue();
      running.add(each.query());
      admissions.put(each.query(), each);
      startSeconds.put(each.query(), nowSeconds + each.delaySeconds());
    }
  }
}
