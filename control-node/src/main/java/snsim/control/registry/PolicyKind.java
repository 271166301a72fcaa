package snsim.control.registry;

import java.util.Arrays;
import java.util.Locale;
import snsim.policy.AdmissionPolicy;
import snsim.policy.DataPlacementPolicy;
import snsim.policy.JoinPolicy;
import snsim.policy.MemoryPolicy;
import snsim.policy.Policy;

/** The four kinds of policy, by the words that users know them by. */
public enum PolicyKind {
  JOIN(JoinPolicy.class, "control.join-policy"),
  MEMORY(MemoryPolicy.class, "control.memory-policy, or a join's memory"),
  ADMISSION(AdmissionPolicy.class, "control.admission-policy"),
  PLACEMENT(DataPlacementPolicy.class, "a relation's placement.strategy");

  private final Class<? extends Policy> type;
  private final String chosenBy;

  PolicyKind(Class<? extends Policy> type, String chosenBy) {
    this.type = type;
    this.chosenBy = chosenBy;
  }

  /** Returns the kind with the given interface. */
  public static PolicyKind of(Class<? extends Policy> type) {
    return Arrays.stream(values()).filter(kind -> kind.type == type).findFirst().orElseThrow();
  }

  /** Returns the word for this kind, such as {@code join}. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Returns the scenario keys that choose a policy of this kind. */
  public String chosenBy() {
    return chosenBy;
  }
}
