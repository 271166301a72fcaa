package snsim.workload.hocon;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import snsim.workload.input.BadInputException;
import snsim.workload.input.InputPosition;
import snsim.workload.input.Problem;
import snsim.workload.input.TextFiles;

/**
 * HOCON text and where it came from.
 *
 * @param folder for a bundled file, its folder under the bundled {@code conf}; otherwise null
 * @param depth how many includes led to it
 * @param guessed whether its encoding is only a guess
 */
public record HoconSource(
    String text, InputPosition place, @Nullable String folder, int depth, boolean guessed) {
  /** The most that one scenario may hold, with all that it includes. */
  public static final int MOST_BYTES = 4 << 20;

  private static final int DEEPEST_INCLUDE = 10;
  private static final Pattern URL = Pattern.compile("[A-Za-z][A-Za-z0-9+.-]+:.*");

  /** Takes text that has no file. */
  public static HoconSource ofText(String text, String name) {
    return new HoconSource(
        TextFiles.clean(text, InputPosition.of(name)), InputPosition.of(name), null, 0, false);
  }

  /** Reads a file. */
  public static HoconSource ofFile(Path file) {
    Path directory = file.toAbsolutePath().getParent();
    InputPosition place =
        new InputPosition(file.toString(), 0, directory == null ? file : directory);
    TextFiles.Text text = TextFiles.read(file, MOST_BYTES, place);
    return new HoconSource(text.content(), place, null, 0, text.guessed());
  }

  /** Reads a bundled file, given its path under {@code conf}. */
  public static Optional<HoconSource> ofBundled(String path) {
    String folder = path.substring(0, path.lastIndexOf('/') + 1);
    return BundledFiles.read(path)
        .map(text -> new HoconSource(text, InputPosition.of(path), folder, 0, false));
  }

  /** Reads the file that an {@code include} at the given place names, relative to this one. */
  HoconSource include(String name, InputPosition at) {
    if (URL.matcher(name).matches()) {
      throw new BadInputException(
          at, "a scenario cannot include a URL; save the file and include that");
    }
    if (depth >= DEEPEST_INCLUDE) {
      throw new BadInputException(
          at, "includes nest more than " + DEEPEST_INCLUDE + " deep; does a file include itself?");
    }
    HoconSource found = find(name).or(() -> find(name + ".conf")).orElse(null);
    if (found == null) {
      throw new BadInputException(
          at, "cannot include " + Problem.quote(name) + ": there is no such file");
    }
    return new HoconSource(found.text, found.place, found.folder, depth + 1, found.guessed);
  }

  private Optional<HoconSource> find(String name) {
    try {
      if (folder != null) {
        return ofBundled(Path.of(folder, name).normalize().toString().replace('\\', '/'));
      }
      Path file = place.directory().resolve(name);
      return Files.isRegularFile(file) ? Optional.of(ofFile(file)) : Optional.empty();
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }
}
