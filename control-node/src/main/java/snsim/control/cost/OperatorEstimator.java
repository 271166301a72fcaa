package snsim.control.cost;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import snsim.policy.OperatorCost;
import snsim.workload.catalog.Catalog;
import snsim.workload.cost.CostModel;
import snsim.workload.cost.OperatorWork;
import snsim.workload.cost.TupleStream;
import snsim.workload.cost.Work;
import snsim.workload.plan.OperatorLocation;
import snsim.workload.plan.PlanEdge;
import snsim.workload.plan.QueryPlan;
import snsim.workload.scenario.Query;

/**
 * Lays the cost model's work for one operator out in phases, for the coordinator, the producers of
 * the inputs and the operator's own processors. More processors share the tuples' work, but each
 * adds messages at the coordinator and a last packet at every producer. The nodes are not chosen
 * yet, so every packet is taken to cross the network.
 */
final class OperatorEstimator {
  /**
   * The nodes that produce an input, and what each of them does before it has tuples to send.
   *
   * @param instances the operators that the coordinator starts on each of these nodes
   */
  private record InputSource(
      List<Integer> nodes, int instances, double instructions, double diskSeconds) {}

  /**
   * The work for the operator's output, or for a share of it.
   *
   * @param producing all processors' instructions
   * @param collecting the coordinator's instructions
   * @param collectedBytes what the coordinator receives
   */
  private record OutputWork(double producing, double collecting, double collectedBytes) {
    OutputWork times(double share) {
      return new OutputWork(share * producing, share * collecting, share * collectedBytes);
    }
  }

  private final Catalog catalog;
  private final CostModel model;
  private final QueryPlan plan;
  private final List<Integer> controlled;
  private final int id;
  private final List<InputSource> sources = new ArrayList<>();

  /** Prepares estimates for the operator with the given id. Earlier operators have their nodes. */
  OperatorEstimator(Catalog catalog, QueryPlan plan, int id, IntFunction<int[]> nodesOf) {
    this.catalog = catalog;
    this.plan = plan;
    this.id = id;
    model = catalog.costModel();
    controlled = plan.controlled();
    for (PlanEdge input : plan.operator(id).inputs()) {
      List<Integer> nodes = Arrays.stream(nodesOf.apply(input.producer())).boxed().toList();
      Work work = new Work();
      int instances = addUpstream(input.producer(), nodes.size(), work);
      sources.add(
          new InputSource(
              nodes,
              instances,
              model.instructions(work) / nodes.size(),
              model.diskSeconds(work, nodes.size())));
    }
  }

  /** Returns the nodes that produce one of the inputs. */
  List<Integer> producers(int input) {
    return sources.get(input).nodes();
  }

  /** Estimates the work on so many processors, each with so many pages. */
  OperatorCost cost(int degree, int pages) {
    if (degree < 1) {
      throw new IllegalArgumentException("the degree " + degree + " is less than 1");
    }
    OperatorWork work = OperatorWork.of(model, plan, id, degree, pages, catalog::coldReads);
    double exchange = model.exchangingOperatorMessages();
    double starting = exchange + model.instructions(work.starting) / degree;
    List<OperatorCost.Phase> phases = new ArrayList<>();
    phases.add(withoutProducers(degree * exchange + model.scheduling(degree), 0, starting, 0));

    // Output flows while the last input arrives, unless the operator needs whole inputs first.
    double piped = plan.operator(id).isSource() ? 0 : 1 - work.spilledShare;
    TupleStream result = resultStream(degree);
    double lastPackets = result == null ? 0 : degree;
    double producing = model.instructions(work.producing);
    double collecting = 0;
    if (result != null) {
      producing +=
          result.buffering() + model.sending(result.packets() - lastPackets, result.bytes());
      collecting = model.receiving(result.packets() - lastPackets, result.bytes());
    }
    OutputWork output = new OutputWork(producing, collecting, result == null ? 0 : result.bytes());
    for (int input = 0; input < sources.size(); input++) {
      double share = input == sources.size() - 1 ? piped : 0;
      addInput(input, degree, work.taking.get(input), output.times(share), phases);
    }
    phases.add(
        withoutProducers(
            (1 - piped) * collecting,
            (1 - piped) * output.collectedBytes(),
            ((1 - piped) * producing + model.instructions(work.finishing)) / degree,
            model.diskSeconds(work.producing, degree) + model.diskSeconds(work.finishing, degree)));
    double endBytes = model.operatorMessageBytes(degree);
    phases.add(
        withoutProducers(
            model.receiving(degree + lastPackets, endBytes),
            0,
            (model.instructions(work.ending) + model.sending(degree + lastPackets, endBytes))
                / degree,
            0));

    double roundTrip = 2 * model.latencySeconds();
    double inTurn =
        plan.start() == Query.StartProtocol.SEQUENTIAL
            ? (degree - 1) * (roundTrip + model.cpuSeconds(starting))
            : 0;
    return new OperatorEstimate((2 + sources.size()) * roundTrip + inTurn, List.copyOf(phases));
  }

  /**
   * Adds an input's two phases: while its producers work and full packets flow, and then while the
   * last packets do.
   *
   * @param output what the processors produce meanwhile
   */
  private void addInput(
      int input, int degree, Work taking, OutputWork output, List<OperatorCost.Phase> phases) {
    InputSource source = sources.get(input);
    int senders = source.nodes().size();
    boolean sameNodes =
        plan.operator(id).location() instanceof OperatorLocation.Beside beside
            && producers(beside.input()).equals(source.nodes());
    TupleStream stream = TupleStream.into(model, plan, id, input, senders, degree, sameNodes);
    // A processor has nothing to do until its producers have filled a first packet.
    double earlyPerPair = Math.max(0, stream.filledPerPair() - 1);
    boolean local = stream.packets() == 0;
    double early = local ? 1 : earlyPerPair / (earlyPerPair + 1);
    double earlyPackets = local ? 0 : earlyPerPair * senders * degree;
    double latePackets = stream.packets() - earlyPackets;
    double process = model.instructions(taking) + output.producing();
    double disk = model.diskSeconds(taking, degree);
    double link = model.linkSeconds(stream.bytes());
    double resultLink = model.linkSeconds(output.collectedBytes());
    phases.add(
        new OperatorEstimate.PhaseService(
            model.cpuSeconds(
                model.sending(senders, model.operatorMessageBytes(senders))
                    + model.scheduling((double) senders * source.instances())
                    + early * output.collecting()),
            source.nodes(),
            model.cpuSeconds(
                source.instructions()
                    + (stream.buffering() + model.sending(earlyPackets, early * stream.bytes()))
                        / senders),
            source.diskSeconds(),
            model.cpuSeconds(
                (early * process + model.receiving(earlyPackets, early * stream.bytes())) / degree),
            early * disk,
            early * resultLink,
            early * link / senders,
            early * link / degree));
    double late = 1 - early;
    phases.add(
        new OperatorEstimate.PhaseService(
            model.cpuSeconds(
                model.receiving(senders, model.operatorMessageBytes(senders))
                    + late * output.collecting()),
            source.nodes(),
            model.cpuSeconds(model.sending(latePackets, late * stream.bytes()) / senders),
            0,
            model.cpuSeconds(
                (late * process + model.receiving(latePackets, late * stream.bytes())) / degree),
            late * disk,
            late * resultLink,
            late * link / senders,
            late * link / degree));
  }

  /**
   * Adds the work of a producer and of what feeds it on the same nodes, and returns how many
   * operators those are. An operator that the control node places has an estimate of its own, and
   * is left out.
   */
  private int addUpstream(int producer, int degree, Work work) {
    if (controlled.contains(producer)) {
      return 0;
    }
    work.add(OperatorWork.of(model, plan, producer, degree, 0, catalog::coldReads).total());
    int instances = 1;
    for (PlanEdge input : plan.operator(producer).inputs()) {
      instances +=
          input.flow() == PlanEdge.Flow.LOCAL ? addUpstream(input.producer(), degree, work) : 0;
    }
    return instances;
  }

  /**
   * Returns the stream to the coordinator, if the query has one and this operator is the last
   * placed.
   */
  private @Nullable TupleStream resultStream(int degree) {
    int root = plan.operators().size() - 1;
    boolean returns =
        id == controlled.get(controlled.size() - 1)
            && plan.operator(root).location() instanceof OperatorLocation.AtCoordinator;
    return returns ? TupleStream.into(model, plan, root, 0, degree, 1, false) : null;
  }

  private OperatorCost.Phase withoutProducers(
      double coordinatorInstructions,
      double collectedBytes,
      double processorInstructions,
      double diskSeconds) {
    return new OperatorEstimate.PhaseService(
        model.cpuSeconds(coordinatorInstructions),
        List.of(),
        0,
        0,
        model.cpuSeconds(processorInstructions),
        diskSeconds,
        model.linkSeconds(collectedBytes),
        0,
        0);
  }
}
