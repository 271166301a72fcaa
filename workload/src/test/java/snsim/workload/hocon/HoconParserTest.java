package snsim.workload.hocon;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import snsim.workload.input.BadInputException;
import snsim.workload.input.InputPosition;
import snsim.workload.input.Problem;

class HoconParserTest {
  private final List<Problem> warnings = new ArrayList<>();

  @Test
  void keysKeepTheOrderInWhichTheyWereWritten() {
    assertThat(parse("z = 1, m { y = 1, b = 2 }\na = 3\nm.a = 4").keys())
        .containsExactly("z", "m", "a");
    assertThat(line("m { y = 1, b = 2 }\nm.a = 4")).isEqualTo("{ m { y = 1, b = 2, a = 4 } }");
  }

  @Test
  void eachValueKnowsItsLine() {
    HoconObject root =
        parse("# a comment { = \n\na {\n  b = \"\"\"x\ny\"\"\"\n  c = [\n    1\n    2\n  ]\n}");

    assertThat(
            Stream.of("a", "a.b", "a.c", "a.c.0", "a.c.1")
                .map(key -> root.placeOf(Key.parse(key)).line()))
        .containsExactly(3, 4, 6, 7, 8);
    assertThat(root.placeOf(Key.parse("a.c.missing"))).hasToString("test.conf:6");
  }

  @ParameterizedTest
  @ValueSource(strings = {"007", "1.50", "1e3", "12345678901234567890123", "5 ms"})
  void aNumberKeepsTheDigitsThatWereTyped(String typed) {
    assertThat(((HoconValue.Scalar) parse("a = " + typed).get("a")).text()).isEqualTo(typed);
  }

  @Test
  void aKeyIsFoundInAnySpellingAndKeepsItsFirst() {
    HoconObject root = parse("Think_Time { a = 1 }\n\"think time\" { b = 2 }");
    assertThat(root.keys()).containsExactly("Think_Time");
    assertThat(HoconWriter.line(root.get("think-time"))).isEqualTo("{ a = 1, b = 2 }");
  }

  @Test
  void nullIsKeptSoThatItCanTakeAKeyAway() {
    HoconObject merged = parse("a = 1, b = 2").with(parse("a = null"));
    assertThat(merged.get("a")).isInstanceOf(HoconValue.Unset.class);
    assertThat(merged.given("a")).isNull();
    assertThat(merged.given("b")).isNotNull();
  }

  @Test
  void objectsMergeAndListsAreReplacedUnlessAnIndexNamesAnElement() {
    HoconObject base = parse("o { x = 1, y = 2 }, l = [1, 2], m = [{ x = 1 }, { x = 2 }]");
    assertThat(HoconWriter.line(base.with(parse("o.y = 3, l = [9], m.1.y = 5"))))
        .isEqualTo("{ o { x = 1, y = 3 }, l = [9], m = [{ x = 1 }, { x = 2, y = 5 }] }");
  }

  @Test
  void substitutionsSeeTheFileButNotTheEnvironment() {
    assertThat(line("a = 5\nb = ${a}ms\nc = ${?PATH}")).isEqualTo("{ a = 5, b = 5ms }");
    assertThatThrownBy(() -> parse("\nc = ${PATH}"))
        .hasMessageStartingWith("test.conf:2: ")
        .hasMessageContaining("the environment is never read");
  }

  @Test
  void aSyntaxErrorIsOneLineWithItsPlace() {
    assertThatThrownBy(() -> parse("a = 1\nb = ]"))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith("test.conf:2: ")
        .hasMessageNotContainingAny("\n", "if you intended");
    assertThatThrownBy(() -> parse("[1, 2]"))
        .hasMessageEndingWith("expected keys and values, found a list");
  }

  @Test
  void anIncludeIsFoundBesideTheFileThatNamesItAndLandsUnderItsKey(@TempDir Path folder)
      throws IOException {
    Path inner = Files.createDirectory(folder.resolve("inner"));
    Files.writeString(inner.resolve("leaf.conf"), "\nx = 1\ny = 1");
    Files.writeString(inner.resolve("part.conf"), "include \"leaf\"");
    Path main =
        Files.writeString(
            folder.resolve("main.conf"), "a { include file(\"inner/part.conf\") }\na.y = 2");

    HoconObject root = HoconParser.parse(HoconSource.ofFile(main), warnings::add);

    assertThat(HoconWriter.line(root)).isEqualTo("{ a { x = 1, y = 2 } }");
    assertThat(root.placeOf(Key.of("a", "x")))
        .isEqualTo(new InputPosition(inner.resolve("leaf.conf").toString(), 2, inner));
    assertThat(warnings).isEmpty();
  }

  @Test
  void includesNestTenDeepAndNoDeeper(@TempDir Path folder) throws IOException {
    for (int i = 0; i < 11; i++) {
      Files.writeString(folder.resolve(i + ".conf"), "include \"%s.conf\"".formatted(i + 1));
    }
    Files.writeString(folder.resolve("11.conf"), "a = 1");

    assertThat(
            HoconParser.parse(HoconSource.ofFile(folder.resolve("1.conf")), warnings::add).keys())
        .containsExactly("a");
    assertThatThrownBy(
            () -> HoconParser.parse(HoconSource.ofFile(folder.resolve("0.conf")), warnings::add))
        .hasMessageContaining("10.conf:1: includes nest more than 10 deep");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      include "no-such-file" | there is no such file
      include "file:///no-such-file.conf" | cannot include a URL
      include url("file:///no-such-file.conf") | not url(...)
      include required(classpath("no-such-file.conf")) | not classpath(...)
      """)
  void onlyAFileThatExistsCanBeIncluded(String include, String cause) {
    assertThatThrownBy(() -> parse("a = 1\n" + include))
        .hasMessageStartingWith("test.conf:2: ")
        .hasMessageContaining(cause);
  }

  private HoconObject parse(String text) {
    return HoconParser.parse(HoconSource.ofText(text, "test.conf"), warnings::add);
  }

  private String line(String text) {
    return HoconWriter.line(parse(text));
  }
}
