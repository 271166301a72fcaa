package snsim.policy;

/**
 * Something that a policy needs from the simulator, or promises to it. A policy gets nothing by its
 * name: it {@linkplain PolicyDefinition#declaring declares} its traits. A broken promise ends the
 * run, as any impossible answer does.
 */
public enum PolicyTrait {
  /**
   * An admission policy needs {@link QueryView#standAloneSeconds} to be measured, not estimated. So
   * each class without a {@code stand-alone-time} is first simulated alone.
   */
  NEEDS_STAND_ALONE_TIMES(
      AdmissionPolicy.class,
      "Needs each class's stand-alone time, which is measured first unless given."),

  /** An admission policy cannot work unless some class of queries has a {@code target-time}. */
  NEEDS_QUERY_TARGET(AdmissionPolicy.class, "Needs a target-time on a class with a query."),

  /** An admission policy cannot work unless a class without a query has a {@code target-time}. */
  NEEDS_TRANSACTION_TARGET(
      AdmissionPolicy.class, "Needs a target-time on a class without a query."),

  /**
   * An admission policy promises to admit every waiting query, with no delay and no page limit. A
   * query that needs neither processors nor working space then starts without asking the control
   * node, so the policy never sees it. And {@code predict} does not warn of waits for admission.
   */
  ADMITS_AT_ONCE(
      AdmissionPolicy.class,
      "Promises to hold nothing back, so plain scans skip the control node."),

  /**
   * A join policy promises to choose exactly the {@link OperatorView#dataNodes}, unless the degree
   * is fixed. A scenario is then refused unless each operator fits on those nodes. Otherwise it
   * need only fit on the whole machine.
   */
  USES_DATA_NODES(
      JoinPolicy.class, "Promises to use the data nodes, so each operator must fit on them.");

  private final Class<? extends Policy> kind;
  private final String meaning;

  PolicyTrait(Class<? extends Policy> kind, String meaning) {
    this.kind = kind;
    this.meaning = meaning;
  }

  /** Returns the kind of policy that may declare this trait. */
  public Class<? extends Policy> kind() {
    return kind;
  }

  /** Returns the sentence that {@code snsim policies} shows for this trait. */
  public String meaning() {
    return meaning;
  }
}
