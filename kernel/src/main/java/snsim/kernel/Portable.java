package snsim.kernel;

/**
 * A message that may leave its node, and so its thread or its JVM.
 *
 * <p>It is a record whose components are primitives, strings, enums, arrays, lists, {@link
 * AddressedMessage}s or such records. Nobody changes it, or an array in it, after it is sent.
 */
public interface Portable {}
