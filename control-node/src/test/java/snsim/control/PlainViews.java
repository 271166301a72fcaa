package snsim.control;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import snsim.control.registry.Policies;
import snsim.control.registry.PolicyKind;
import snsim.policy.ClassView;
import snsim.policy.MachineView;
import snsim.policy.NodeView;
import snsim.policy.OperatorCost;
import snsim.policy.OperatorView;
import snsim.policy.Policy;
import snsim.policy.PolicyDefinition;
import snsim.policy.Setting;
import snsim.policy.Settings;

/** Views made of plain numbers, to show a policy without a control node. */
public final class PlainViews {
  private static final Policies BUILT_IN = Policies.builtIn();

  private PlainViews() {}

  /** Makes a built-in policy. The settings are names and values in turn. */
  public static <P extends Policy> P policy(Class<P> kind, String name, String... settings) {
    List<String> given = List.of(settings);
    Settings values =
        new Settings() {
          @Override
          public <T> T get(Setting<T> setting) {
            int at = given.indexOf(setting.name());
            return setting.parser().apply(at < 0 ? setting.defaultText() : given.get(at + 1));
          }
        };
    return kind.cast(definition(kind, name).factory().apply(values));
  }

  /** Finds a built-in policy. */
  public static PolicyDefinition<?> definition(Class<? extends Policy> kind, String name) {
    return BUILT_IN.ofKind(PolicyKind.of(kind)).stream()
        .filter(each -> each.name().equals(name))
        .findFirst()
        .orElseThrow();
  }

  /** A node whose disks are idle. */
  public record PlainNode(
      int id,
      double cpu,
      int freePages,
      int reservablePages,
      int reservedPages,
      int transactionIndexPages,
      double speed)
      implements NodeView {
    /** A node of the usual speed, with nothing reserved. */
    public PlainNode(int id, double cpu, int freePages, int reservablePages) {
      this(id, cpu, freePages, reservablePages, 0, 0, 1);
    }

    @Override
    public double disk() {
      return 0;
    }
  }

  /** A machine at one time. */
  public record PlainMachine(double nowSeconds, List<NodeView> nodes, List<ClassView> classes)
      implements MachineView {
    /** A machine at time 0, with the node that the function gives for each number. */
    public PlainMachine(int nodes, IntFunction<NodeView> node) {
      this(0, IntStream.range(0, nodes).mapToObj(node).toList(), List.of());
    }
  }

  /**
   * A hash join of one phase. Each processor costs the coordinator a millisecond, and they share
   * the square of the single-user optimum in milliseconds, which makes that degree the fastest.
   * Each page that overflows costs its processor 20 ms at the disks.
   */
  public record PlainJoin(double tablePages, int singleUserOptimum, OptionalInt fixedDegree)
      implements OperatorView {
    /** A join whose degree is free. */
    public PlainJoin(double tablePages, int singleUserOptimum) {
      this(tablePages, singleUserOptimum, OptionalInt.empty());
    }

    /** Returns this join with a fixed degree. */
    public PlainJoin on(int degree) {
      return new PlainJoin(tablePages, singleUserOptimum, OptionalInt.of(degree));
    }

    @Override
    public String workloadClass() {
      return "joins";
    }

    @Override
    public int coordinator() {
      return 0;
    }

    @Override
    public List<Integer> dataNodes() {
      return List.of(2, 3);
    }

    @Override
    public int minimumPages(int degree) {
      return (int) Math.ceil(Math.sqrt(tablePages / degree));
    }

    @Override
    public int maximumPages(int degree) {
      return (int) Math.ceil(tablePages / degree);
    }

    @Override
    public OperatorCost cost(int degree, int pages) {
      double cpu = 0.001 * singleUserOptimum * singleUserOptimum / degree;
      double disk = 0.02 * Math.max(0, maximumPages(degree) - pages);
      PlainPhase phase = new PlainPhase(0.001 * degree, List.of(), 0, 0, cpu, disk);
      return new PlainCost(List.of(phase), 0.001 * degree + cpu + disk);
    }
  }

  private record PlainCost(List<Phase> phases, double standAloneSeconds) implements OperatorCost {}

  private record PlainPhase(
      double coordinatorCpuSeconds,
      List<Integer> producers,
      double producerCpuSeconds,
      double producerDiskSeconds,
      double processorCpuSeconds,
      double processorDiskSeconds)
      implements OperatorCost.Phase {}
}
