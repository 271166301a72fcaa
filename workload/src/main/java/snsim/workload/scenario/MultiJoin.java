package snsim.workload.scenario;

import java.util.List;
import snsim.workload.setting.ScenarioKey;

/** Shorthand for a tree of like joins, each of which redistributes its inputs. */
public record MultiJoin(
    @ScenarioKey("Two or more operators, in the order in which they are joined.")
        List<Operator> inputs,
    @ScenarioKey(value = "The shape of the tree.", byDefault = "left-deep") TreeShape shape,
    @ScenarioKey(value = "The method of each join.", byDefault = "pphj")
        Join.JoinAlgorithm algorithm,
    @ScenarioKey(
            value = "Each join's result tuples, as a share of its inner input's.",
            byDefault = "100%",
            fraction = true,
            max = 1e9)
        double resultSize,
    @ScenarioKey(
            value = "A hash table's size over that of its tuples.",
            byDefault = "1.05",
            min = 1,
            max = 100)
        double hashOverhead,
    @ScenarioKey(value = "Its memory and processors.", inline = true) OperatorResources resources)
    implements Operator {

  /** The shape of a tree of joins. */
  public enum TreeShape {
    /** Each result is the next join's inner input, so two hash tables exist at a time. */
    LEFT_DEEP,
    /** Each result is the next join's outer input: all tables are built at once, then probed. */
    RIGHT_DEEP,
    /** A balanced tree. */
    BUSHY
  }

  /** Returns the tree that this stands for. There must be an input. */
  public Operator expand() {
    return tree(inputs);
  }

  private Operator tree(List<Operator> leaves) {
    int count = leaves.size();
    if (count == 1) {
      return leaves.get(0);
    }
    int split = shape == TreeShape.BUSHY ? count / 2 : count - 1;
    Operator earlier = tree(leaves.subList(0, split));
    Operator later = tree(leaves.subList(split, count));
    return shape == TreeShape.RIGHT_DEEP ? join(later, earlier) : join(earlier, later);
  }

  private Join join(Operator inner, Operator outer) {
    return new Join(
        algorithm,
        inner,
        outer,
        resources.memory(),
        resultSize,
        hashOverhead,
        resources.degree(),
        null,
        null,
        null,
        Join.InputDistribution.REDISTRIBUTE,
        0,
        1,
        Join.Sorted.NEITHER,
        Join.OuterStart.AFTER_BUILD);
  }

  @Override
  public <R> R accept(OperatorVisitor<R> visitor) {
    return visitor.multiJoin(this);
  }
}
