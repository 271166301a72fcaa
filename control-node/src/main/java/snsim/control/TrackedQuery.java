package snsim.control;

import java.util.Locale;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import snsim.control.protocol.ControlCommand;
import snsim.kernel.Time;
import snsim.policy.ClassView;
import snsim.policy.MemoryPolicy;
import snsim.policy.QueryView;

/** One query's stay at the control node. It is sized only if an admission policy asks. */
final class TrackedQuery implements QueryView {
  final ControlCommand.PlaceQuery request;
  final long arrivalNanos;
  private final ClassView workloadClass;
  private final Supplier<QuerySizeEstimate> sketcher;
  private @Nullable QuerySizeEstimate sketch;

  TrackedQuery(
      ControlCommand.PlaceQuery request,
      long arrivalNanos,
      ClassView workloadClass,
      Supplier<QuerySizeEstimate> sketcher) {
    this.request = request;
    this.arrivalNanos = arrivalNanos;
    this.workloadClass = workloadClass;
    this.sketcher = sketcher;
  }

  long id() {
    return request.queryId();
  }

  @Override
  public ClassView workloadClass() {
    return workloadClass;
  }

  @Override
  public double arrivalSeconds() {
    return Time.seconds((double) arrivalNanos);
  }

  @Override
  public MemoryPolicy.Allocation allocation() {
    return sketch().allocation();
  }

  @Override
  public int maximumPages() {
    return sketch().maximumPages();
  }

  @Override
  public double standAloneSeconds() {
    return sketch().standAloneSeconds();
  }

  /** A restarted query gets a new ticket, which is another. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof TrackedQuery ticket
        && ticket.id() == id()
        && ticket.arrivalNanos == arrivalNanos;
  }

  /** Not the identity hash, so that a policy's hash maps are ordered alike in every run. */
  @Override
  public int hashCode() {
    return Long.hashCode(id());
  }

  @Override
  public String toString() {
    return String.format(
        Locale.ROOT, "a query of class %s from %.6f s", workloadClass.name(), arrivalSeconds());
  }

  private QuerySizeEstimate sketch() {
    if (sketch == null) {
      sketch = sketcher.get();
    }
    return sketch;
  }
}
