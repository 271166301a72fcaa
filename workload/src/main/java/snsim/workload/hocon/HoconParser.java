package snsim.workload.hocon;

import static java.util.Objects.requireNonNull;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigException;
import com.typesafe.config.ConfigFactory;
import com.typesafe.config.ConfigList;
import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigParseOptions;
import com.typesafe.config.ConfigResolveOptions;
import com.typesafe.config.ConfigSyntax;
import com.typesafe.config.ConfigValue;
import com.typesafe.config.ConfigValueType;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import snsim.workload.input.BadInputException;
import snsim.workload.input.InputPosition;
import snsim.workload.input.Problem;

/** Parses HOCON or JSON with Lightbend Config, shut off from the network and the environment. */
public final class HoconParser {
  private static final Pattern PREFIX = Pattern.compile("^.*?: \\d+(-\\d+)?: ");
  private static final Pattern ADVICE =
      Pattern.compile(" \\(if you intended.*|, or you may be able to rename.*", Pattern.DOTALL);

  private final KeyOutline outline;
  private int values;

  private HoconParser(KeyOutline outline) {
    this.outline = outline;
  }

  /** Returns a source's keys in the order written, with includes and substitutions made. */
  public static HoconObject parse(HoconSource source, Consumer<Problem> warnings) {
    KeyOutline outline = new KeyOutline(warnings);
    try {
      new OutlineScanner(source, outline).scan(Key.ROOT);
      SubstitutionLimit.check(outline);
      ConfigObject root = unresolved(source).resolve(ConfigResolveOptions.noSystem()).root();
      return (HoconObject) new HoconParser(outline).convert(root, Key.ROOT, source.place());
    } catch (ConfigException e) {
      throw refusal(e, source);
    } catch (StackOverflowError e) {
      throw new BadInputException(source.place(), "substitutions or keys are nested too deeply");
    }
  }

  static Config unresolved(HoconSource source) {
    ConfigParseOptions options =
        ConfigParseOptions.defaults()
            .setSyntax(ConfigSyntax.CONF)
            .setOriginDescription("scenario")
            .setIncluder(new LocalIncluder(source));
    try {
      return ConfigFactory.parseString(source.text(), options);
    } catch (ConfigException e) {
      throw refusal(e, source);
    }
  }

  private static BadInputException refusal(ConfigException e, HoconSource source) {
    int line =
        e.origin() == null || source.place().source().startsWith("--")
            ? 0
            : Math.max(0, e.origin().lineNumber());
    String reason =
        ADVICE
            .matcher(PREFIX.matcher(String.valueOf(e.getMessage())).replaceFirst(""))
            .replaceFirst("");
    if (e instanceof ConfigException.UnresolvedSubstitution) {
      reason += " (only keys of the file can be substituted; the environment is never read)";
    } else if (e instanceof ConfigException.WrongType && reason.contains("object at file root")) {
      reason = "expected keys and values, found a list";
    }
    String encoding = source.guessed() ? "; the file is not UTF-8, so try saving it as that" : "";
    return new BadInputException(
        source.place().atLine(line), reason.lines().findFirst().orElse(reason) + encoding);
  }

  private HoconValue convert(ConfigValue value, Key key, InputPosition enclosing) {
    KeyOutline.WrittenKey entry = outline.find(key);
    InputPosition place = entry == null ? enclosing : entry.place();
    if (key.parts().size() > OutlineScanner.DEEPEST || ++values > KeyOutline.MOST_ENTRIES + 1) {
      throw new BadInputException(place, "substitutions make the scenario too deep or too large");
    }
    if (value instanceof ConfigObject object) {
      Map<String, HoconValue> entries = new LinkedHashMap<>();
      for (String name : inOrder(object, key)) {
        entries.put(name, convert(requireNonNull(object.get(name)), key.child(name), place));
      }
      return HoconObject.of(entries, place);
    }
    if (value instanceof ConfigList list) {
      return new HoconValue.Items(
          IntStream.range(0, list.size())
              .mapToObj(i -> convert(list.get(i), key.child(i), place))
              .toList(),
          place);
    }
    if (value.valueType() == ConfigValueType.NULL) {
      return new HoconValue.Unset(place);
    }
    // As a string, a number keeps the digits that were typed.
    return new HoconValue.Scalar(value.atKey("value").getString("value"), place);
  }

  /** Sorts an object's keys as they were written. */
  private List<String> inOrder(ConfigObject object, Key parent) {
    return object.keySet().stream()
        .sorted()
        .sorted(Comparator.comparingInt(name -> outline.orderOf(parent.child(name))))
        .toList();
  }
}
