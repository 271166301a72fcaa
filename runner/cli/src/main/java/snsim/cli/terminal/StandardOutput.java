package snsim.cli.terminal;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Remembers why a command's output was lost, which a {@code PrintWriter} would hide. */
public final class StandardOutput extends OutputStream {
  private final OutputStream target;
  private volatile @Nullable String reason;

  /** Wraps a stream that has no buffer. */
  public StandardOutput(OutputStream target) {
    this.target = target;
  }

  @Override
  public void write(int oneByte) {
    write(new byte[] {(byte) oneByte}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) {
    try {
      target.write(bytes, offset, length);
    } catch (IOException e) {
      reason = String.valueOf(e.getMessage());
    }
  }

  /**
   * Returns why a write failed. A pipe that its reader closed, as {@code head} does, is no failure.
   */
  public Optional<String> failure() {
    return Optional.ofNullable(reason).filter(text -> !text.contains("pipe"));
  }
}
