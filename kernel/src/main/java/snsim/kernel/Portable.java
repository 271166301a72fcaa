package snsim.kernel;

/**
 * A message that may leave its node, and so its thread or its JVM.
 *
 * <p>It must be a record whose components are primitives, strings, enums, arrays, lists, {@link
 * AddressedMessage}s or such records. Neither the message nor an array in it may change once sent.
 */
public interface Portable {}
