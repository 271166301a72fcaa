package snsim.control.cost;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import snsim.control.protocol.OperatorDemand;
import snsim.policy.OperatorCost;
import snsim.workload.scenario.Costs;
import snsim.workload.scenario.Query;
import snsim.workload.scenario.Scenario;

/**
 * Estimates one operator's work from the cost table. More processors share the tuples' work, but
 * each adds messages at the coordinator and a last packet at every producer.
 */
public final class CostModel {
  private final ServiceTimes times;
  private final Costs costs;
  private final OperatorDemand demand;
  private final List<List<Integer>> producers;
  private final Query.Start start;

  /** Models an operator all of whose inputs name their nodes. */
  public CostModel(Scenario scenario, OperatorDemand demand, Query.Start start) {
    this.times = new ServiceTimes(scenario.machine(), scenario.costs());
    this.costs = scenario.costs();
    this.demand = demand;
    this.start = start;
    producers =
        demand.inputs().stream()
            .map(input -> Arrays.stream(input.nodes()).boxed().toList())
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
    List<OperatorCost.Phase> phases = new ArrayList<>();
    double temporaryPages = 0;
    double deferredWork = 0;
    for (int i = 0; i < producers.size(); i++) {
      phases.add(phase(i, degree, spilled));
      temporaryPages += spilled * receivedPages(i, degree);
      deferredWork += spilled * received(i, degree) * (costs.readTuple() + tupleWork(i));
    }
    double result = demand.resultTuples() / degree * spilled * costs.writeTuple();
    phases.add(
        new Estimate.Part(
            List.of(),
            0,
            0,
            times.cpu(deferredWork + result + temporaryPages * costs.startIo()),
            0,
            times.sequentialIo(temporaryPages)));

    double roundTrip =
        2 * times.latency()
            + times.cpu(costs.receiveMessage() + costs.startJoin() + costs.sendMessage());
    double waits = (start == Query.Start.SEQUENTIAL ? degree : 1) * roundTrip;
    double perProcessor = costs.sendMessage() + costs.receiveMessage();
    return new Estimate(times.cpu(degree * perProcessor), waits, List.copyOf(phases));
  }

  private OperatorCost.Phase phase(int index, int degree, double spilled) {
    OperatorDemand.Input input = demand.inputs().get(index);
    int senders = Math.max(1, input.nodes().length);
    double received = received(index, degree);
    double sent = received * degree / senders;
    double fullPackets = times.fullPackets(received / senders, input.tupleBytes());
    double pagesRead = input.pagesRead() / senders;
    double scan =
        pagesRead
            * (costs.startIo()
                + times.tuplesPerPage(input.tupleBytes())
                    * (costs.readTuple() + costs.applyPredicate()));
    double send =
        sent * (costs.hashTuple() + costs.writeTuple())
            + times.copy(sent * input.tupleBytes())
            + degree * (fullPackets + 1) * costs.sendMessage();

    boolean last = index == producers.size() - 1;
    double results = last ? demand.resultTuples() / degree * (1 - spilled) : 0;
    double temporaryPages = spilled * receivedPages(index, degree);
    double process =
        times.copy(received * input.tupleBytes())
            + received * ((1 - spilled) * tupleWork(index) + spilled * costs.writeTuple())
            + results * costs.writeTuple()
            + times.copy(results * input.tupleBytes())
            + temporaryPages * costs.startIo();
    double bytesPerStream = received / senders * input.tupleBytes();
    double streamed =
        bytesPerStream > 0
            ? fullPackets * times.machine().network().packetSizeBytes() / bytesPerStream
            : 0;
    return new Estimate.Part(
        producers.get(index),
        times.cpu(scan + send),
        times.sequentialIo(pagesRead),
        times.cpu(streamed * process + senders * fullPackets * costs.receiveMessage()),
        times.cpu((1 - streamed) * process + senders * costs.receiveMessage()),
        times.sequentialIo(temporaryPages));
  }

  private double received(int input, int degree) {
    double tuples = demand.inputs().get(input).tuples();
    return input == 0 && demand.memory().replicated() ? tuples : tuples / degree;
  }

  private double receivedPages(int input, int degree) {
    return received(input, degree) / times.tuplesPerPage(demand.inputs().get(input).tupleBytes());
  }

  private double tupleWork(int input) {
    return input == 0 ? costs.insertTuple() : costs.probeTuple();
  }

  private double share(int degree) {
    return demand.memory().pages() / (demand.memory().replicated() ? 1 : degree);
  }

  private int wholePages(double pages) {
    return pages <= 0 ? 0 : Math.max(demand.memory().leastPages(), (int) Math.ceil(pages - 1e-9));
  }

  /** Returns the part of a table that overflows, given a frame for each partition that does. */
  private static double spilledShare(double tablePages, int pages) {
    if (tablePages <= pages) {
      return 0;
    }
    double partitions = (tablePages - pages) / Math.max(1, pages - 1);
    return 1 - Math.max(0, pages - partitions) / tablePages;
  }
}
