package snsim.workload.plan;

import java.util.function.Function;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import snsim.kernel.Portable;

/** Where an operator runs. */
public sealed interface OperatorLocation extends Portable {
  /**
   * Returns the answer for this kind of location. Every caller gives one for each kind.
   *
   * @param beside is given the number of the input
   */
  <R> R match(
      Function<Data, R> data, R coordinator, IntFunction<R> beside, Function<Chosen, R> chosen);

  /** On the {@code degree} nodes that hold the relation with the given id. */
  record Data(int relation, int degree) implements OperatorLocation {
    @Override
    public <R> R match(
        Function<Data, R> data, R coordinator, IntFunction<R> beside, Function<Chosen, R> chosen) {
      return data.apply(this);
    }
  }

  /** On the query's coordinator. */
  record AtCoordinator() implements OperatorLocation {
    @Override
    public <R> R match(
        Function<Data, R> data, R coordinator, IntFunction<R> beside, Function<Chosen, R> chosen) {
      return coordinator;
    }
  }

  /** On the nodes that produce one of the operator's inputs. */
  record Beside(int input) implements OperatorLocation {
    @Override
    public <R> R match(
        Function<Data, R> data, R coordinator, IntFunction<R> beside, Function<Chosen, R> chosen) {
      return beside.apply(input);
    }
  }

  /**
   * On the processors that the control node chooses.
   *
   * @param degree their number, or null to leave that to the join policy too
   * @param singleUserOptimum the best degree on an idle machine, or null to ask the cost model
   */
  record Chosen(@Nullable Integer degree, @Nullable Integer singleUserOptimum)
      implements OperatorLocation {
    @Override
    public <R> R match(
        Function<Data, R> data, R coordinator, IntFunction<R> beside, Function<Chosen, R> chosen) {
      return chosen.apply(this);
    }
  }
}
