package snsim.workload.hocon;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import snsim.workload.input.InputPosition;

class HoconWriterTest {
  private static final InputPosition PLACE = InputPosition.of("test");

  @Example
  void aFileHasOneKeyALineAndShortListsStayOnTheirs() {
    assertThat(HoconWriter.file(parse("a { b = 1, c {}, d = null }, l = [1, { x = 2 }]")))
        .isEqualTo(
            """
        a {
          b = 1
          c {}
          d = null
        }
        l = [1, { x = 2 }]
        """);
  }

  @Example
  void aListOfMoreThanEightyCharactersHasOneElementALine() {
    String word = "x".repeat(38);
    assertThat(HoconWriter.file(parse("l = [%s, %1$s]".formatted(word)))).hasLineCount(1);
    assertThat(HoconWriter.file(parse("l = [%s, %1$sy]".formatted(word))))
        .isEqualTo("l = [\n  %s\n  %1$sy\n]\n".formatted(word));
  }

  @Example
  void onlyWhatWouldBeMisreadIsQuoted() {
    assertThat(
            Stream.of("djp-lum", "500us", "3.09MB/s", "25%", "null", "1e5", "a b", "")
                .map(HoconWriter::text))
        .containsExactly(
            "djp-lum", "500us", "3.09MB/s", "25%", "\"null\"", "\"1e5\"", "\"a b\"", "\"\"");
    assertThat(Key.of("a", "0", "include", "b.c")).hasToString("a.0.\"include\".\"b.c\"");
  }

  @Property(tries = 200, seed = "1")
  void anyKeyAndTextReadBackAsTheyWere(
      @ForAll("awkwardTexts") String key, @ForAll("awkwardTexts") String text) {
    HoconObject written = HoconObject.of(Key.of("outer", key), new HoconValue.Scalar(text, PLACE));

    HoconObject read = (HoconObject) parse(HoconWriter.file(written)).get("outer");

    assertThat(read.keys()).containsExactly(key);
    assertThat(((HoconValue.Scalar) read.get(key)).text()).isEqualTo(text);
  }

  @Provide
  Arbitrary<String> awkwardTexts() {
    return Arbitraries.of(
            "a", "e", "0", "7", "-", ".", ",", " ", "\"", "\\", "\n", "#", "//", "${", "}", "[",
            "=", "%", "null", "true", "include", "\u00b5")
        .list()
        .ofMaxSize(4)
        .map(pieces -> String.join("", pieces));
  }

  private static HoconObject parse(String text) {
    return HoconParser.parse(HoconSource.ofText(text, "test"), warning -> {});
  }
}
