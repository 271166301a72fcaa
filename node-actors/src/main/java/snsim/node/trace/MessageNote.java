package snsim.node.trace;

import snsim.kernel.Portable;

/**
 * The note that a traced node leaves for a message that it sends.
 *
 * @param port the index of the actor that gets it
 * @param actor that actor's name
 * @param type the message's name; for a packet, the name of the message inside
 */
public record MessageNote(
    long sentNanos,
    long dueNanos,
    int toNode,
    int port,
    String actor,
    String type,
    ServedRequest serves)
    implements Portable {}
