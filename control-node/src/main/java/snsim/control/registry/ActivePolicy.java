package snsim.control.registry;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import snsim.kernel.Time;
import snsim.policy.Policy;
import snsim.policy.PolicyDefinition;
import snsim.policy.PolicyTrait;
import snsim.workload.scenario.Scenario;

/**
 * One run's instance of a policy. A policy may be a user's code, so every call goes through here,
 * where a failure is caught and explained.
 *
 * @param <P> the kind
 */
public final class ActivePolicy<P extends Policy> {
  private final PolicyDefinition<P> definition;
  private final SettingValues settings;
  private final P instance;

  ActivePolicy(PolicyDefinition<P> definition, SettingValues settings, long nowNanos) {
    this.definition = definition;
    this.settings = settings;
    this.instance =
        guarded(nowNanos, List.of(settings), () -> definition.factory().apply(settings));
  }

  /** Returns the name by which the scenario chose the policy. */
  public String name() {
    return definition.name();
  }

  /** Whether the policy's definition declares a trait. */
  public boolean declares(PolicyTrait trait) {
    return definition.traits().contains(trait);
  }

  /**
   * Calls the policy and checks its answer.
   *
   * @param views what the policy is shown, for the message if the call fails
   * @param fault says what is wrong with an answer, if anything, as in "chose no node"
   * @throws PolicyFailure if the policy throws, or its answer is null or has a fault
   */
  public <R> R ask(
      long nowNanos, List<?> views, Function<P, R> call, Function<R, Optional<String>> fault) {
    R answer = guarded(nowNanos, views, () -> call.apply(instance));
    Optional<String> found = fault.apply(answer);
    if (found.isPresent()) {
      throw failure(nowNanos, views, found.get(), null);
    }
    return answer;
  }

  /** Calls a method of the policy that has no answer. */
  public void tell(long nowNanos, List<?> views, Consumer<P> call) {
    guarded(
        nowNanos,
        views,
        () -> {
          call.accept(instance);
          return instance;
        });
  }

  /** Whether the scenario leaves this policy's settings as they were when it was made. */
  public boolean hasSettingsOf(Scenario scenario) {
    return settings.equals(SettingValues.of(definition, scenario));
  }

  private <R> R guarded(long nowNanos, List<?> views, Supplier<R> call) {
    R answer;
    try {
      answer = call.get();
    } catch (PolicyFailure | OutOfMemoryError e) {
      throw e; // Not this policy's fault. Another may have failed when a view consulted it.
    } catch (Exception | Error e) {
      StackTraceElement[] trace = e.getStackTrace();
      String place =
          Arrays.stream(trace)
              .filter(frame -> !frame.getClassName().matches("(java|jdk)\\..*"))
              .findFirst()
              .map(frame -> " in " + frame)
              .orElse("");
      throw failure(nowNanos, views, "threw " + e + place, e);
    }
    if (answer == null) {
      throw failure(nowNanos, views, "returned null", null);
    }
    return answer;
  }

  private PolicyFailure failure(
      long nowNanos, List<?> views, String what, @Nullable Throwable cause) {
    String seen = views.stream().map(String::valueOf).collect(Collectors.joining("\n"));
    return new PolicyFailure(
        String.format(
            Locale.ROOT,
            "at %.6f s of simulated time, the %s policy '%s' %s\nIt saw:\n%s",
            Time.seconds((double) nowNanos),
            PolicyKind.of(definition.kind()).word(),
            name(),
            what,
            seen.indent(2).stripTrailing()),
        cause);
  }
}
