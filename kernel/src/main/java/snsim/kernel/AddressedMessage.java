package snsim.kernel;

/**
 * A message with its address. A request carries one as its reply, so that the actor that serves it
 * need not know the protocol of the actor that asked.
 */
public record AddressedMessage<M>(Port<M> to, M message) {}
