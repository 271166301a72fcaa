package snsim.cli.compatibility;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Names the fields of JSON and the columns of CSV, one entry each, without their values. */
final class Fields {
  /** The objects whose keys come from the scenario or the model. */
  private static final Set<String> NAMED =
      Set.of("classes", "actors", "parameters", "at", "stand_alone_s", "settings", "changes");

  private Fields() {}

  /** Returns entries such as {@code summary.json points[].from_s number}. */
  static SortedSet<String> ofFolder(Path folder) throws IOException {
    SortedSet<String> entries = new TreeSet<>();
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.toList()) {
        String name = file.getFileName().toString();
        if (name.endsWith(".json")) {
          ofJson(name, Files.readString(file)).forEach(entries::add);
        } else if (name.endsWith(".csv")) {
          Stream.of(Files.readAllLines(file).get(0).split(","))
              .forEach(column -> entries.add(name + " " + column));
        }
      }
    }
    return entries;
  }

  /** Returns the fields with their types. A null has no type, and is left out. */
  static Stream<String> ofJson(String source, String json) throws IOException {
    return below("", new ObjectMapper().readTree(json))
        .filter(field -> !field.endsWith(" null"))
        .map(field -> source + " " + field);
  }

  /** Returns the fields alone, for JSON in which it depends on the moment what is null. */
  static Stream<String> untyped(String source, JsonNode json) {
    return below("", json).map(field -> source + " " + field.split(" ", 2)[0]);
  }

  private static Stream<String> below(String path, JsonNode json) {
    if (json.isArray()) {
      return Stream.concat(
          Stream.of(path + " array"),
          json.valueStream().flatMap(element -> below(path + "[]", element)));
    }
    if (json.isObject()) {
      boolean named = NAMED.contains(path.replaceFirst(".*\\.", ""));
      String prefix = path.isEmpty() ? "" : path + ".";
      return json.propertyStream()
          .flatMap(field -> below(prefix + (named ? "NAME" : field.getKey()), field.getValue()));
    }
    String type = json.getNodeType().name().toLowerCase(Locale.ROOT);
    return Stream.of(path + " " + type);
  }
}
