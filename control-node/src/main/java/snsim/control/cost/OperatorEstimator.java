package snsim.control.cost;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import snsim.control.protocol.ControlCommand;
import snsim.policy.OperatorCost;
import snsim.workload.catalog.Catalog;
import snsim.workload.catalog.DiskTimes;
import snsim.workload.catalog.StoredRelation;
import snsim.workload.plan.Algorithm;
import snsim.workload.plan.HashPartitions;
import snsim.workload.plan.PlanOperator;
import snsim.workload.plan.QueryPlan;
import snsim.workload.plan.TupleVolume;
import snsim.workload.scenario.Costs;
import snsim.workload.scenario.IndexKind;
import snsim.workload.scenario.Query;
import snsim.workload.scenario.Scenario;

/**
 * Estimates one operator's work from the cost table. More processors share the tuples' work, but
 * each adds messages at the coordinator and a last packet at every producer. Every operator is
 * taken for a hash operator, and every scan for a sequential one.
 */
public final class OperatorEstimator {
  private final ServiceTimes times;
  private final DiskTimes disk;
  private final Costs costs;
  private final Catalog catalog;
  private final QueryPlan plan;
  private final int id;
  private final PlanOperator operator;
  private final List<List<Integer>> producers;
  private final Query.StartProtocol start;
  private final boolean returnsResult;

  /** Models an operator all of whose inputs have their nodes. */
  public OperatorEstimator(
      Scenario scenario,
      Catalog catalog,
      ControlCommand.PlaceQuery query,
      int id,
      IntFunction<int[]> nodesOf) {
    this.times = new ServiceTimes(scenario.machine(), scenario.costs());
    this.disk = DiskTimes.of(scenario.machine());
    this.costs = scenario.costs();
    this.catalog = catalog;
    this.id = id;
    plan = query.plan();
    operator = plan.operator(id);
    start = plan.start();
    returnsResult =
        plan.operator(plan.operators().size() - 1).label().equals("return")
            && id == Collections.max(plan.controlled());
    producers =
        operator.inputs().stream()
            .map(input -> Arrays.stream(nodesOf.apply(input.producer())).boxed().toList())
            .toList();
  }

  /** Returns the nodes that produce one of the inputs. */
  public List<Integer> producers(int input) {
    return producers.get(input);
  }

  /** Returns the pages that each of so many processors needs to avoid temporary files. */
  public int maximumPages(int degree) {
    return wholePages(share(degree));
  }

  /** Returns the fewest pages that each of so many processors runs with. */
  public int minimumPages(int degree) {
    return wholePages(Math.sqrt(share(degree)));
  }

  /** Returns the degree with the least response time when each processor can have so many pages. */
  public int singleUserOptimum(int pages) {
    int best = 1;
    double least = Double.POSITIVE_INFINITY;
    for (int degree = 1; degree <= times.machine().nodes(); degree++) {
      double seconds = cost(degree, pages).standAloneSeconds();
      if (seconds < least) {
        best = degree;
        least = seconds;
      }
    }
    return best;
  }

  /** Estimates the work on so many processors, each with so many pages. */
  public OperatorCost cost(int degree, int pages) {
    if (degree < 1) {
      throw new IllegalArgumentException("the degree " + degree + " is less than 1");
    }
    double spilled = spilledShare(share(degree), pages);
    double exchange = costs.sendMessage() + costs.receiveMessage();
    List<OperatorCost.Phase> phases = new ArrayList<>();
    phases.add(withoutProducers(degree * exchange, exchange + costs.startJoin(), 0));
    double temporaryPages = 0;
    double deferred = 0;
    for (int input = 0; input < producers.size(); input++) {
      addInput(input, degree, spilled, phases);
      temporaryPages += spilled * receivedPages(input, degree);
      deferred += spilled * received(input, degree) * (costs.readTuple() + tupleWork(input));
    }
    phases.add(
        withoutProducers(
            spilled * resultAtCoordinator(),
            deferred + spilled * resultAtProcessor(degree) + temporaryPages * costs.startIo(),
            disk.readSeconds(temporaryPages)));
    int lastMessages = returnsResult ? 2 : 1;
    phases.add(
        withoutProducers(
            degree * lastMessages * costs.receiveMessage(),
            costs.endJoin() + lastMessages * costs.sendMessage(),
            0));

    double roundTrip = 2 * times.latency();
    double inTurn =
        start == Query.StartProtocol.SEQUENTIAL
            ? (degree - 1) * (roundTrip + times.cpu(exchange + costs.startJoin()))
            : 0;
    return new OperatorEstimate((2 + producers.size()) * roundTrip + inTurn, List.copyOf(phases));
  }

  /**
   * Adds two phases: the scan, during which full packets flow, and then the streams' last packets.
   */
  private void addInput(int index, int degree, double spilled, List<OperatorCost.Phase> phases) {
    TupleVolume input = plan.producer(id, index).output();
    int senders = Math.max(1, producers.get(index).size());
    double received = received(index, degree);
    double sent = received * degree / senders;
    double streamPackets = received / senders / times.tuplesPerPacket(input.tupleBytes());
    // A processor has nothing to do until the scan has filled a first packet.
    double earlyPackets = Math.max(0, streamPackets - 1);
    double latePackets = Math.floor(streamPackets) + 1 - earlyPackets;
    double early = earlyPackets == 0 ? 0 : earlyPackets / streamPackets;

    double pagesRead = pagesRead(plan.producer(id, index)) / senders;
    double perPage =
        costs.startIo()
            + times.tuplesPerPage(input.tupleBytes())
                * (costs.readTuple() + costs.applyPredicate());
    double scan = pagesRead * perPage + sent * (costs.hashTuple() + costs.writeTuple());
    double copyOut = times.copy(sent * input.tupleBytes());

    double producing = index == producers.size() - 1 ? 1 - spilled : 0;
    double temporaryPages = spilled * receivedPages(index, degree);
    double process =
        times.copy(received * input.tupleBytes())
            + received * ((1 - spilled) * tupleWork(index) + spilled * costs.writeTuple())
            + producing * resultAtProcessor(degree)
            + temporaryPages * costs.startIo();
    double collect = producing * resultAtCoordinator();

    phases.add(
        new OperatorEstimate.PhaseService(
            times.cpu(senders * costs.sendMessage() + early * collect),
            producers.get(index),
            times.cpu(scan + early * copyOut + degree * earlyPackets * costs.sendMessage()),
            disk.readSeconds(pagesRead),
            times.cpu(early * process + senders * earlyPackets * costs.receiveMessage()),
            disk.writeSeconds(early * temporaryPages)));
    phases.add(
        new OperatorEstimate.PhaseService(
            times.cpu(senders * costs.receiveMessage() + (1 - early) * collect),
            producers.get(index),
            times.cpu((1 - early) * copyOut + degree * latePackets * costs.sendMessage()),
            0,
            times.cpu((1 - early) * process + senders * latePackets * costs.receiveMessage()),
            disk.writeSeconds((1 - early) * temporaryPages)));
  }

  private OperatorCost.Phase withoutProducers(
      double coordinatorInstructions, double processorInstructions, double diskSeconds) {
    return new OperatorEstimate.PhaseService(
        times.cpu(coordinatorInstructions),
        List.of(),
        0,
        0,
        times.cpu(processorInstructions),
        diskSeconds);
  }

  private double resultAtProcessor(int degree) {
    return ((double) operator.output().tuples() * costs.writeTuple()
            + resultMessages(costs.sendMessage()))
        / degree;
  }

  private double resultAtCoordinator() {
    return resultMessages(costs.receiveMessage());
  }

  /**
   * Returns one end's instructions for the result, whose tuples are taken to be the first input's
   * size.
   */
  private double resultMessages(double perPacket) {
    double bytes =
        returnsResult
            ? (double) operator.output().tuples() * plan.producer(id, 0).output().tupleBytes()
            : 0;
    return times.copy(bytes) + bytes / times.machine().network().packetSizeBytes() * perPacket;
  }

  private double received(int input, int degree) {
    double tuples = plan.producer(id, input).output().tuples();
    return input == 0 && operator.memory().replicated() ? tuples : tuples / degree;
  }

  private double receivedPages(int input, int degree) {
    return received(input, degree)
        / times.tuplesPerPage(plan.producer(id, input).output().tupleBytes());
  }

  private double tupleWork(int input) {
    return input == 0 ? costs.insertTuple() : costs.probeTuple();
  }

  private double share(int degree) {
    return operator.memory().pages() / (operator.memory().replicated() ? 1 : degree);
  }

  private int wholePages(double pages) {
    return pages <= 0 ? 0 : Math.max(operator.memory().leastPages(), (int) Math.ceil(pages - 1e-9));
  }

  private double spilledShare(double tablePages, int pages) {
    return tablePages <= pages
        ? 0
        : HashPartitions.spilledShare(tablePages, pages, operator.memory().preemptible());
  }

  private double pagesRead(PlanOperator producer) {
    if (!(producer.algorithm() instanceof Algorithm.RelationScan read)) {
      return 0;
    }
    StoredRelation relation = catalog.relation(read.relation());
    double perPage = relation.fragments().get(0).tuplesPerPage();
    double selected = (double) producer.output().tuples();
    if (read.index() == null) {
      return relation.tuples() / perPage;
    } else if (read.index() == IndexKind.CLUSTERED) {
      return selected / perPage;
    }
    return read.sortTupleIds() ? Math.min(selected, relation.tuples() / perPage) : selected;
  }
}
