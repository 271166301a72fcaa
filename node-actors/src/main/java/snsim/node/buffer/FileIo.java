package snsim.node.buffer;

/** Transfers between a disk and memory that its user already holds, past the page buffer. */
public enum FileIo {
  /** Reads a temporary file in sequence. */
  READ_TEMPORARY,
  /** Writes to a temporary file. */
  WRITE_TEMPORARY,
  /** Writes to a stored result. */
  WRITE_PERMANENT,
  /** Forces the log, which unlike the other files cannot be written behind. */
  WRITE_LOG
}
