package snsim.workload.hocon;

import com.typesafe.config.ConfigException;
import com.typesafe.config.ConfigUtil;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import snsim.workload.input.BadInputException;
import snsim.workload.input.InputPosition;
import snsim.workload.input.Problem;

/**
 * Walks one file to fill in a {@link KeyOutline}. On the way it refuses typing mistakes that the
 * parser would misread, such as a decimal comma.
 */
final class OutlineScanner {
  /** The most objects and lists around a value. */
  static final int DEEPEST = 200;

  private static final Pattern SUBSTITUTION = Pattern.compile("\\$\\{\\??([^}]*)}");
  private static final Pattern INCLUDE =
      Pattern.compile("include\\s*(?:required\\(\\s*)?(?:(\\w+)\\(\\s*)?\"(.*)\"[\\s)]*");
  private static final Pattern COMMA_IN_NUMBER =
      Pattern.compile("[-\\d.]{1,20}(?:,\\d{1,20}){1,6}[^\\s,\\]}]{0,10}");
  private static final Pattern COMMA_IN_LIST =
      Pattern.compile("(?<![\\d.,])\\d{1,9},(?:0\\d{1,9}|\\d{1,9}[^\\s,\\]]{0,9}, +\\d{1,9},\\d)");
  private static final Pattern ZERO_COMMA_LIST = Pattern.compile("\\[\\s*0,\\d[^,\\]]*]");

  private static final Pattern KEY_OF_OBJECT = Pattern.compile("[\\w.-]+\\h*\\{");
  private static final int LONGEST_TEXT = 4096;

  private final HoconSource source;
  private final KeyOutline outline;
  private final HoconTokens tokens;
  private int nesting;

  OutlineScanner(HoconSource source, KeyOutline outline) {
    this.source = source;
    this.outline = outline;
    this.tokens = new HoconTokens(source.text());
  }

  /** Scans the file, whose keys stand under the given path. */
  void scan(Key prefix) {
    outline.countFile(source);
    while (tokens.kind() != HoconTokens.TokenKind.END) {
      fields(prefix);
    }
  }

  /** Moves past an object's keys and its closing brace. */
  private void fields(Key parent) {
    while (tokens.kind() != HoconTokens.TokenKind.END && !tokens.isAny("}")) {
      if (tokens.isText()) {
        field(parent);
      } else if (tokens.isAny("{[")) {
        nested(parent);
      } else {
        tokens.advance();
      }
    }
    tokens.advance();
  }

  private void field(Key parent) {
    InputPosition place = here();
    String written = takeText();
    Matcher include = INCLUDE.matcher(written);
    if (include.matches()) {
      include(include.group(1), include.group(2), parent, place);
      return;
    }
    boolean appends = written.endsWith("+");
    Key path = pathOf(appends ? written.substring(0, written.length() - 1) : written, place);
    Key key = parent.resolve(path);
    limitDepth(key.parts().size());
    for (int length = parent.parts().size() + 1; length < key.parts().size(); length++) {
      outline.object(key.first(length), place);
    }
    if (tokens.isAny("=:")) {
      do {
        tokens.advance();
      } while (tokens.isAny("\n"));
    }
    int offset = tokens.offset();
    boolean onNextLine = tokens.line() > place.line() && place.line() > 0;
    value(key, place, appends);
    if (onNextLine && (tokens.isAny("=") || isKeyOfObject(offset))) {
      throw refusal(place, key, "expected a value after the equals sign");
    }
    refuseCommaInNumber(key, place, offset);
  }

  private boolean isKeyOfObject(int offset) {
    return KEY_OF_OBJECT.matcher(source.text()).region(offset, source.text().length()).lookingAt();
  }

  /** Moves past a value, which may be several pieces that HOCON joins. */
  private void value(Key key, InputPosition place, boolean appends) {
    List<Key> own = appends ? List.of(key.folded()) : List.of();
    while (tokens.isText() || tokens.isAny("{[")) {
      if (tokens.isText()) {
        String text = takeText();
        refuseCurlyQuotes(text, place);
        warnIfGuessed(text, place);
        Stream<Key> named =
            SUBSTITUTION
                .matcher(text)
                .results()
                .map(found -> Key.parse(found.group(1).strip()).folded());
        outline.assign(key, place, text, Stream.concat(own.stream(), named).toList());
      } else if (tokens.isAny("{") && !appends) {
        outline.object(key, place);
        nested(key);
      } else {
        outline.assign(key, place, "[...]", own);
        nested(key);
      }
      own = List.of(key.folded());
    }
  }

  private void nested(Key key) {
    limitDepth(++nesting);
    boolean object = tokens.isAny("{");
    int offset = tokens.offset();
    InputPosition place = here();
    tokens.advance();
    if (object) {
      fields(key);
    } else {
      elements(key, place, offset);
    }
    nesting--;
  }

  private void elements(Key key, InputPosition place, int offset) {
    int index = 0;
    boolean onlyBare = true;
    while (tokens.kind() != HoconTokens.TokenKind.END && !tokens.isAny("]")) {
      if (tokens.isText() || tokens.isAny("{[")) {
        onlyBare &= tokens.kind() == HoconTokens.TokenKind.BARE;
        value(key.child(index++), here(), false);
      } else {
        tokens.advance();
      }
    }
    if (onlyBare && tokens.isAny("]")) {
      String list = source.text().substring(offset, tokens.offset() + 1);
      checkCommasInList(key, place, list.replaceAll("(#|//).*", ""));
    }
    tokens.advance();
  }

  private void checkCommasInList(Key key, InputPosition place, String list) {
    if (COMMA_IN_LIST.matcher(list).find()) {
      throw refusal(
          place,
          key,
          Problem.quote(list)
              + " seems to have decimal commas or thousands separators; write [0.5, 1000]");
    }
    if (ZERO_COMMA_LIST.matcher(list).matches()) {
      outline.warn(
          place,
          key,
          list + " is read as two values; for one, write a decimal point, not a decimal comma");
    }
  }

  private void refuseCommaInNumber(Key key, InputPosition place, int offset) {
    if (!tokens.isAny(",")) {
      return;
    }
    Matcher number = COMMA_IN_NUMBER.matcher(source.text()).region(offset, source.text().length());
    if (number.lookingAt() && !number.group().matches(".*[=:{].*")) {
      throw refusal(
          place,
          key,
          Problem.quote(number.group())
              + " has a comma: write a decimal point, not a decimal comma, and no thousands separators");
    }
  }

  private void include(@Nullable String kind, String name, Key parent, InputPosition place) {
    if (kind != null && !kind.equals("file")) {
      throw new BadInputException(
          place,
          "a scenario can include only files, not " + kind + "(...): it never fetches a URL");
    }
    new OutlineScanner(source.include(name.replace("\\\\", "\\"), place), outline).scan(parent);
  }

  private Key pathOf(String written, InputPosition place) {
    refuseCurlyQuotes(written, place);
    warnIfGuessed(written, place);
    try {
      return new Key(ConfigUtil.splitPath(written));
    } catch (ConfigException e) {
      return Key.of(written);
    }
  }

  private static void refuseCurlyQuotes(String text, InputPosition place) {
    if (text.startsWith("\u201c") || text.startsWith("\u201e")) {
      throw new BadInputException(place, text + " has curly quotes; write straight ones (\")");
    }
  }

  /** Warns of letters that differ between code pages. The micro sign is the same in most. */
  private void warnIfGuessed(String text, InputPosition place) {
    if (source.guessed() && text.chars().anyMatch(c -> c > Byte.MAX_VALUE && c != '\u00b5')) {
      outline.warn(
          place,
          Key.ROOT,
          "the file is not UTF-8, and was read as Windows-1252; if %s looks wrong, save it as UTF-8"
              .formatted(text));
    }
  }

  private String takeText() {
    InputPosition place = here();
    String text = tokens.takeText();
    if (text.length() > LONGEST_TEXT) {
      throw new BadInputException(
          place, "a key or value is longer than the limit of " + LONGEST_TEXT + " characters");
    }
    return text;
  }

  private void limitDepth(int depth) {
    if (depth > DEEPEST) {
      throw new BadInputException(here(), "nested deeper than the limit of " + DEEPEST + " levels");
    }
  }

  private InputPosition here() {
    return source.place().source().startsWith("--")
        ? source.place()
        : source.place().atLine(tokens.line());
  }

  private static BadInputException refusal(InputPosition place, Key key, String message) {
    return new BadInputException(List.of(new Problem(place, key.toString(), message)));
  }
}
