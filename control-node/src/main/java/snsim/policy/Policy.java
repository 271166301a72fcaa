package snsim.policy;

/**
 * A decision that a scenario chooses by name.
 *
 * <p>Each run makes its own instance and calls it from one thread at a time, so a policy may keep
 * state in its fields. It must not use static state, the wall clock or randomness of its own, or
 * runs will not repeat.
 */
public sealed interface Policy
    permits JoinPolicy, MemoryPolicy, AdmissionPolicy, DataPlacementPolicy {}
