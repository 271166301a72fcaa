package snsim.control.admission;

import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import snsim.policy.AdmissionPolicy;
import snsim.policy.ClassView;
import snsim.policy.MachineView;
import snsim.policy.PolicyDefinition;
import snsim.policy.PolicyTrait;
import snsim.policy.QueryView;
import snsim.policy.QueueView;
import snsim.policy.Setting;
import snsim.policy.Settings;

/**
 * Delays queries to hold transactions at their target response time. A class's debt is the time by
 * which its requests together have passed the target, less what they have made up since. A query
 * starts only when no class is in debt. Its drawback: only the long-run mean comes to the target.
 * Transactions still suffer while a query runs, and a target out of reach holds every query for
 * {@code max-delay}.
 */
final class HoldTransactionTime implements AdmissionPolicy {
  private static final Setting<Double> MAX_DELAY =
      Setting.seconds(
          "max-delay",
          600,
          "The longest that a query is held, in case the target is out of reach.");

  static final PolicyDefinition<AdmissionPolicy> DEFINITION =
      PolicyDefinition.of(
              AdmissionPolicy.class,
              "hold-transaction-time",
              "Holds queries back while any other class with a target-time is behind it on average.",
              HoldTransactionTime::new,
              MAX_DELAY)
          .declaring(PolicyTrait.NEEDS_TRANSACTION_TARGET);

  private record Account(ClassView seen, double debtSeconds) {}

  private final double maxDelaySeconds;
  private final SortedMap<String, Account> accounts = new TreeMap<>();

  HoldTransactionTime(Settings settings) {
    maxDelaySeconds = settings.get(MAX_DELAY);
  }

  @Override
  public List<Admission> admit(QueueView queue, MachineView machine) {
    boolean inDebt = false;
    for (ClassView now : machine.classes()) {
      double debt = debt(now);
      accounts.put(now.name(), new Account(now, debt));
      inDebt |= debt > 0;
    }
    QueryView oldest = queue.waiting().get(0);
    if (inDebt && machine.nowSeconds() - oldest.arrivalSeconds() < maxDelaySeconds) {
      return List.of();
    }
    // A debt that could not be made up in time is written off.
    accounts.replaceAll((name, account) -> new Account(account.seen(), 0));
    return List.of(Admission.of(oldest));
  }

  private double debt(ClassView now) {
    Account last = accounts.get(now.name());
    if (last == null || now.isQuery() || now.targetSeconds().isEmpty()) {
      return 0;
    }
    double taken = now.totalResponseSeconds() - last.seen().totalResponseSeconds();
    double allowed =
        (now.completed() - last.seen().completed()) * now.targetSeconds().getAsDouble();
    return Math.max(0, last.debtSeconds() + taken - allowed);
  }
}
