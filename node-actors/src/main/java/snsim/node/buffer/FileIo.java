package snsim.node.buffer;

/** Kinds of I/O that bypass the page buffer, because the caller has memory of its own for them. */
public enum FileIo {
  /** Reads a temporary file in sequence. */
  READ_TEMPORARY,
  /** Writes to a temporary file. */
  WRITE_TEMPORARY,
  /** Writes to a stored result. */
  WRITE_PERMANENT,
  /** Forces the log. Unlike the other writes, the disk may not treat it as part of a stream. */
  WRITE_LOG
}
