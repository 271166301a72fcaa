package snsim.workload.hocon;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import snsim.workload.input.BadInputException;
import snsim.workload.input.Problem;

class OutlineScannerTest {
  private final List<Problem> warnings = new ArrayList<>();

  @Test
  void everyKeyAndElementIsListedInOrderWithWhatItSubstitutes() {
    KeyOutline outline = scan("A.b = 1 // c = 2\nl = [x, { y = ${a.B} ${?z} }]\nl += 3");

    assertThat(outline.entries())
        .map(each -> each.key() + " " + each.references())
        .containsExactly("a []", "a.b []", "l []", "l.0 []", "l.1 []", "l.1.y [a.b, z]", "l [l]");
  }

  @Test
  void punctuationInQuotesAndCommentsIsNoKey() {
    KeyOutline outline = scan("a = \"x \\\" } b = 1\" # c = {\nd = \"\"\"e = [\n\"\"\"\nf = 1");
    assertThat(outline.entries())
        .map(each -> each.key() + ":" + each.place().line())
        .containsExactly("a:1", "d:2", "f:4");
  }

  @Test
  void aKeyGivenTwiceIsWarnedOfOnceEvenIfItIsAList() {
    scan("a = 1\nA = 2\nl = [1]\nl = [2]");
    assertThat(warnings)
        .map(Problem::toString)
        .containsExactly(
            "test:2: A: given twice: 1 on line 1, and 2 here, which is used",
            "test:4: l: given twice: [...] on line 3, and [...] here, which is used");
  }

  @Test
  void mergingAnObjectOrExtendingAValueIsNotGivingItTwice() {
    scan("o { a = 1 }\no { b = 2 }\ns = x\ns = ${s}y\nl = [1]\nl += 2");
    assertThat(warnings).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      a = 0,5 | "0,5" has a comma
      a = 1,000,000 | "1,000,000" has a comma
      a = [0,5, 1,5] | seems to have decimal commas
      a = \u201cx\u201d | has curly quotes
      """)
  void slipsThatTheParserWouldMisreadAreRefused(String text, String cause) {
    assertThatThrownBy(() -> scan(text))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(cause);
  }

  @ParameterizedTest
  @ValueSource(strings = {"a = [1,2,3]", "a = [10, 20]", "a = 1,b = 2", "a =\n  1"})
  void commasAndLineBreaksWithOneReadingPass(String text) {
    assertThat(scan(text).find(Key.of("a"))).isNotNull();
    assertThat(warnings).isEmpty();
  }

  @Test
  void depthAndLengthAreAllowedUpToTheirLimitsAndNoFurther() {
    assertThat(scan("a.".repeat(199) + "a = " + "x".repeat(4096)).entries()).hasSize(200);
    assertThatThrownBy(() -> scan("a.".repeat(200) + "a = x"))
        .hasMessageContaining("limit of 200 levels");
    assertThatThrownBy(() -> scan("a = " + "x".repeat(4097)))
        .hasMessageContaining("limit of 4096 characters");
  }

  private KeyOutline scan(String text) {
    KeyOutline outline = new KeyOutline(warnings::add);
    new OutlineScanner(HoconSource.ofText(text, "test"), outline).scan(Key.ROOT);
    return outline;
  }
}
