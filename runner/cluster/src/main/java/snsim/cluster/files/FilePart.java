package snsim.cluster.files;

/**
 * A piece of an input file. The pieces come in order.
 *
 * @param length of the whole file
 */
public record FilePart(String digest, int length, int offset, byte[] bytes) {}
