package snsim.predict;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import snsim.experiment.results.Resource;
import snsim.kernel.Time;
import snsim.predict.demand.LoadConditions;
import snsim.predict.demand.Platform;
import snsim.predict.demand.ServiceDemand;
import snsim.predict.queueing.Station;
import snsim.predict.queueing.StationDemand;
import snsim.workload.scenario.CpuSettings;
import snsim.workload.scenario.Hardware;
import snsim.workload.scenario.Priority;

/**
 * The machine as the stations of a queueing network. Nodes with the same hardware and the same work
 * share one station for each resource.
 */
final class Stations {
  /**
   * The bits of a double that are compared, so that rounding errors do not tell equal nodes apart.
   */
  private static final long LEADING_BITS = -1L << 24;

  private static final double LEAST_IDLE = 0.01;

  private record StationGroup(Resource resource, Station each, List<Integer> nodes) {}

  private final int nodes;
  private final List<StationGroup> groups;

  Stations(Platform platform, List<ServiceDemand> works) {
    nodes = platform.nodes();
    Map<List<Number>, StationGroup> alike = new LinkedHashMap<>();
    for (Resource resource : Bottleneck.CANDIDATES) {
      for (int node = 0; node < nodes; node++) {
        Station own = stationOf(resource, platform.hardware().get(node));
        List<Number> key =
            new ArrayList<>(
                List.of(resource.ordinal(), own.queues(), own.servers(), own.quantumSeconds()));
        boolean used = false;
        for (ServiceDemand work : works) {
          double seconds = work.at(resource, node).seconds();
          key.add(Double.doubleToLongBits(seconds) & LEADING_BITS);
          key.add(Double.doubleToLongBits(work.at(resource, node).visits()) & LEADING_BITS);
          used |= seconds > 0;
        }
        if (used) {
          alike.putIfAbsent(key, new StationGroup(resource, own, new ArrayList<>()));
          requireNonNull(alike.get(key)).nodes.add(node);
        }
      }
    }
    groups = List.copyOf(alike.values());
  }

  List<Station> stations() {
    List<Station> stations = new ArrayList<>();
    for (StationGroup group : groups) {
      Station each = group.each;
      stations.add(
          new Station(each.queues() * group.nodes.size(), each.servers(), each.quantumSeconds()));
    }
    return stations;
  }

  List<StationDemand> demandsOf(ServiceDemand work, Priority priority) {
    List<StationDemand> demands = new ArrayList<>();
    for (StationGroup group : groups) {
      StationDemand sum = StationDemand.NONE;
      for (int node : group.nodes) {
        sum = sum.plus(work.at(group.resource, node));
      }
      demands.add(
          switch (group.resource) {
            case CPU -> sum.atPriority(priority.cpu());
            case DISK -> sum.atPriority(priority.disk());
            default -> sum;
          });
    }
    return demands;
  }

  /**
   * Returns a query's demands. A query waits for the slowest of its nodes. So all the time for
   * which it waits on one kind of resource is assigned to the station that delays it most.
   */
  List<StationDemand> parallelDemandsOf(
      ServiceDemand work, Priority priority, LoadConditions conditions) {
    List<StationDemand> demands = demandsOf(work, priority);
    for (Resource resource : List.of(Resource.CPU, Resource.DISK)) {
      double[] busy = resource == Resource.CPU ? conditions.cpu() : conditions.disk();
      double critical = 0;
      double longest = 0;
      int slowest = -1;
      for (int k = 0; k < groups.size(); k++) {
        StationGroup group = groups.get(k);
        if (group.resource == resource) {
          double each = demands.get(k).seconds() / group.nodes.size() / group.each.capacity();
          double stretched = each / Math.max(LEAST_IDLE, 1 - busy[group.nodes.get(0)]);
          slowest = stretched > longest ? k : slowest;
          longest = Math.max(longest, stretched);
          critical += demands.get(k).criticalSeconds();
          demands.set(k, demands.get(k).critical(0));
        }
      }
      if (slowest >= 0) {
        demands.set(slowest, demands.get(slowest).criticalFor(critical));
      }
    }
    return demands;
  }

  Resource resourceOf(int station) {
    return groups.get(station).resource;
  }

  /** Turns the stations' utilizations into each resource's on each node. */
  Map<Resource, double[]> byNode(List<Double> utilizations) {
    Map<Resource, double[]> byNode = new EnumMap<>(Resource.class);
    for (Resource resource : Bottleneck.CANDIDATES) {
      double[] levels = new double[nodes];
      for (int k = 0; k < groups.size(); k++) {
        for (int node : groups.get(k).nodes) {
          levels[node] += groups.get(k).resource == resource ? utilizations.get(k) : 0;
        }
      }
      byNode.put(resource, levels);
    }
    return byNode;
  }

  private static Station stationOf(Resource resource, Hardware hardware) {
    CpuSettings cpu = hardware.cpu();
    return switch (resource) {
      case CPU ->
          cpu.discipline() == CpuSettings.CpuDiscipline.FCFS
              ? Station.firstCome(1, cpu.count())
              : new Station(1, cpu.count(), Time.seconds((double) cpu.quantumNanos()));
      case DISK -> Station.firstCome(hardware.disks().count(), 1);
      default -> Station.firstCome(2, 1);
    };
  }
}
