package snsim.workload.hocon;

import com.typesafe.config.ConfigException;
import com.typesafe.config.ConfigUtil;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import snsim.workload.input.Names;

/** The path of a key from the top of a file. An element of a list is named by its index from 0. */
public record Key(List<String> parts) {
  /** The path of the whole file. */
  public static final Key ROOT = new Key(List.of());

  /** Returns the path with the given parts. */
  public static Key of(String... parts) {
    return new Key(List.of(parts));
  }

  /** Reads a dotted path. Text that is no valid path is taken as a single part. */
  public static Key parse(String path) {
    try {
      return path.contains(".") ? new Key(ConfigUtil.splitPath(path)) : of(path);
    } catch (ConfigException e) {
      return of(path);
    }
  }

  /** Returns the path of a key, or of a list's index, under this one. */
  public Key child(Object part) {
    return resolve(of(part.toString()));
  }

  /** Returns this path followed by another. */
  public Key resolve(Key rest) {
    List<String> joined = new ArrayList<>(parts);
    joined.addAll(rest.parts);
    return new Key(List.copyOf(joined));
  }

  /** Returns the first parts, at most the given number. */
  public Key first(int count) {
    return new Key(parts.subList(0, Math.min(count, parts.size())));
  }

  /** Whether this is the other path, or lies under it. */
  public boolean startsWith(Key other) {
    return first(other.parts.size()).equals(other);
  }

  /** Returns the form in which all spellings of the path are equal. */
  public Key folded() {
    return new Key(parts.stream().map(Names::fold).toList());
  }

  @Override
  public String toString() {
    return parts.stream().map(HoconWriter::key).collect(Collectors.joining("."));
  }
}
