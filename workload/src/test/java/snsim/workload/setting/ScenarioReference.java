package snsim.workload.setting;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import snsim.workload.input.Names;
import snsim.workload.scenario.Scenario;

/** Writes the scenario reference from the declarations: a table for each record of settings. */
final class ScenarioReference {
  private static final String INTRODUCTION =
      """
      # Scenario reference

      Every key of a scenario. [Scenarios](scenarios.md) explains the syntax, and the keys that put
      scenarios together: `hardware`, `sweep` and `shifts`. The Shift column says whether a shift may change
      the key, and if not, why. A key with no default is required unless it is marked optional.

      This page is generated from the `@ScenarioKey` declarations. After changing one, run:

      ```sh
      mvn -q test -pl workload -am -Dtest=ScenarioReferenceTest -Dsurefire.failIfNoSpecifiedTests=false -Dupdate-reference
      ```
      """;

  private final Map<Class<?>, String> titles = new HashMap<>();
  private final Map<Class<?>, String> sections = new LinkedHashMap<>();

  private ScenarioReference() {}

  static String markdown() {
    ScenarioReference reference = new ScenarioReference();
    reference.section(Scenario.class, "", KeyDeclaration.READ_AT_START);
    return INTRODUCTION + String.join("", reference.sections.values());
  }

  /** Returns a link to a record's section, which is written where the record is first met. */
  private String section(Class<?> type, String path, @Nullable String whyFixed) {
    if (titles.putIfAbsent(type, path) == null) {
      sections.put(type, "");
      StringBuilder table =
          new StringBuilder("\n## " + (path.isEmpty() ? "Top level" : "`" + path + "`"));
      table.append("\n\n| Key | Value | Default | Shift | Meaning |\n|---|---|---|---|---|\n");
      rows(type, path, whyFixed, table);
      sections.put(
          type,
          KeyDeclaration.of(type).isEmpty()
              ? "\n## `" + path + "`\n\nNo keys.\n"
              : table.toString());
    }
    return "(#" + requireNonNull(titles.get(type)).replace(".", "").toLowerCase(Locale.ROOT) + ")";
  }

  private void rows(Class<?> type, String path, @Nullable String enclosing, StringBuilder table) {
    for (KeyDeclaration declared : KeyDeclaration.of(type)) {
      ScenarioKey setting = declared.setting();
      String whyFixed = declared.whyFixed(enclosing);
      if (setting.inline() && declared.shape() instanceof ValueShape.Fields inner) {
        rows(inner.type(), path, whyFixed, table);
        continue;
      }
      String value =
          describe(
              declared.shape(),
              declared,
              path.isEmpty() ? declared.key() : path + "." + declared.key(),
              whyFixed);
      String key =
          setting.inline() ? "(the " + declared.key() + "'s name)" : "`" + declared.key() + "`";
      table.append(
          "| %s | %s | %s | %s | %s |\n"
              .formatted(
                  key,
                  value,
                  defaultOf(declared),
                  shiftOf(declared, whyFixed),
                  setting.value().replace("|", "\\|")));
    }
  }

  /** An object that is always there has no answer of its own: each of its keys has one. */
  private static String shiftOf(KeyDeclaration declared, @Nullable String whyFixed) {
    if (declared.shape() instanceof ValueShape.Fields && !declared.optional()) {
      return "its keys'";
    }
    return whyFixed == null ? "yes" : "no: " + whyFixed;
  }

  private static String defaultOf(KeyDeclaration declared) {
    if (declared.setting().inherited()) {
      return "the machine's";
    }
    if (!declared.setting().byDefault().isEmpty()) {
      return "`" + declared.setting().byDefault() + "`";
    }
    if (declared.shape() instanceof ValueShape.ListOf
        || declared.shape() instanceof ValueShape.Named) {
      return declared.optional() ? "optional" : "empty";
    }
    return declared.optional()
        ? "optional"
        : declared.shape() instanceof ValueShape.Fields ? "its keys'" : "";
  }

  private String describe(
      ValueShape shape, KeyDeclaration declared, String path, @Nullable String whyFixed) {
    if (shape instanceof ValueShape.Fields fields) {
      return "[object]" + section(fields.type(), path, whyFixed);
    }
    if (shape instanceof ValueShape.ListOf list) {
      return "list, each " + describe(list.element(), declared, path + ".N", whyFixed);
    }
    if (shape instanceof ValueShape.Named named) {
      return "by name, each " + describe(named.element(), declared, path + ".NAME", whyFixed);
    }
    if (shape instanceof ValueShape.OneOf oneOf) {
      String name = KeyDeclaration.kebab(oneOf.type().getSimpleName());
      if (titles.putIfAbsent(oneOf.type(), name) == null) {
        sections.put(oneOf.type(), "");
        List<String> links = new ArrayList<>();
        oneOf
            .choices()
            .forEach(
                (key, choice) -> links.add("[`" + key + "`]" + section(choice, key, whyFixed)));
        sections.put(
            oneOf.type(),
            "\n## "
                + oneOf.type().getSimpleName()
                + "\n\nExactly one of "
                + String.join(", ", links)
                + ".\n");
      }
      return "[" + name + "](#" + name.replace("-", "") + ")";
    }
    return leaf(((ValueShape.Leaf) shape).type(), declared);
  }

  private static String leaf(Class<?> type, KeyDeclaration declared) {
    ScenarioKey setting = declared.setting();
    if (type.isEnum()) {
      return words(KeyDeclaration.wordsOf(type));
    }
    if (type == String.class) {
      if (!setting.policy().isEmpty()) {
        return setting.policy() + " policy";
      }
      return setting.names().isEmpty() ? "text" : "a name in `" + setting.names() + "`";
    }
    if (type == boolean.class || type == Boolean.class) {
      return words(List.of("true", "false"));
    }
    if (type == Path.class || type == NodeBound.class) {
      return type == Path.class ? "file" : "node number or share";
    }
    AllowedRange range = declared.range(type);
    String kind =
        range.whole() && range.quantity() == Quantity.NUMBER
            ? "whole number"
            : Names.fold(range.quantity().name()).replace('-', ' ');
    String bounds = describe(range);
    boolean plain = bounds.isEmpty() || bounds.matches("at least 0[sB]?");
    return kind
        + (plain ? "" : ", " + bounds)
        + (setting.words().length == 0 ? "" : "; or " + words(List.of(setting.words())));
  }

  /** Describes a range, leaving out an upper bound that no one would meet. */
  private static String describe(AllowedRange range) {
    String min = range.quantity().format(range.min());
    String least =
        range.positive() && range.min().signum() == 0 ? "more than 0" : "at least " + min;
    double max = range.max().doubleValue();
    if (max >= AllowedRange.TIMES.max().doubleValue() || max == Integer.MAX_VALUE) {
      return range.min().doubleValue() <= -1e18 ? "" : least;
    }
    return (range.positive() ? least + ", up" : min)
        + " to "
        + range.quantity().format(range.max());
  }

  private static String words(List<String> words) {
    return words.stream().map(word -> "`" + word + "`").collect(Collectors.joining(", "));
  }
}
