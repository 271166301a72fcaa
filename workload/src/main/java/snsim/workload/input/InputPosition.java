package snsim.workload.input;

import java.nio.file.Path;

/**
 * Where something was written.
 *
 * @param source a file's name as the user gave it, or a command-line option
 * @param line from 1; 0 if the source has no lines to speak of
 * @param directory the folder against which a relative file name written there is resolved
 */
public record InputPosition(String source, int line, Path directory) {
  /** Returns a source as a whole, in the working directory. */
  public static InputPosition of(String source) {
    return new InputPosition(source, 0, Path.of(""));
  }

  /** Returns a line of the same source. */
  public InputPosition atLine(int number) {
    return new InputPosition(source, number, directory);
  }

  @Override
  public String toString() {
    return line > 0 ? source + ":" + line : source;
  }
}
