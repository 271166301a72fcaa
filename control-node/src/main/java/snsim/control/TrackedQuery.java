package snsim.control;

import java.util.Locale;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import snsim.control.protocol.ControlCommand;
import snsim.kernel.Time;
import snsim.policy.ClassView;
import snsim.policy.MemoryPolicy;
import snsim.policy.QueryView;

/** A query that waits or runs. Its size is estimated only if the admission policy asks for it. */
final class TrackedQuery implements QueryView {
  final ControlCommand.PlaceQuery request;
  final long arrivalNanos;
  private final ClassView workloadClass;
  private final Supplier<QuerySizeEstimate> estimator;
  private @Nullable QuerySizeEstimate size;

  TrackedQuery(
      ControlCommand.PlaceQuery request,
      long arrivalNanos,
      ClassView workloadClass,
      Supplier<QuerySizeEstimate> estimator) {
    this.request = request;
    this.arrivalNanos = arrivalNanos;
    this.workloadClass = workloadClass;
    this.estimator = estimator;
  }

  /** Has the size estimated again, since the machine has changed. */
  void forgetSize() {
    size = null;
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
    return size().allocation();
  }

  @Override
  public int maximumPages() {
    return size().maximumPages();
  }

  @Override
  public double standAloneSeconds() {
    return size().standAloneSeconds();
  }

  /** Each attempt at a query counts as a query of its own. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof TrackedQuery that
        && that.id() == id()
        && that.arrivalNanos == arrivalNanos;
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

  private QuerySizeEstimate size() {
    if (size == null) {
      size = estimator.get();
    }
    return size;
  }
}
