package snsim.workload.hocon;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import snsim.workload.input.BadInputException;

/** The limit is 4 MiB, and each test starts from a value of 1,000 characters. */
class SubstitutionLimitTest {
  private static final String START = "a0 = " + "x".repeat(1000) + "\n";

  /** Ten doublings come to 2 MB together, and twelve to 8 MB. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "a%2$s = ${a%1$s}${a%1$s}",
        "a%2$s = [${a%1$s}, ${a%1$s}]",
        "a%2$s { left = ${a%1$s}, right = ${a%1$s} }",
        "a0 = ${a0}${a0}"
      })
  void doublingIsRefusedOnceItWouldPassTheLimit(String step) {
    assertThatCode(() -> check(START + lines(10, step))).doesNotThrowAnyException();
    assertThatThrownBy(() -> check(START + lines(12, step)))
        .hasMessageContaining("larger than the limit of 4 MiB");
  }

  @Test
  void extendingAValueCountsItOnceNotOnceForEachEarlierExtension() {
    assertThatCode(() -> check(START + lines(100, "a0 = ${a0}y"))).doesNotThrowAnyException();
  }

  @Test
  void fiveHundredSubstitutionsAreAllowedAndNoMore() {
    assertThatCode(() -> check(START + lines(500, "a%2$s = ${a0}"))).doesNotThrowAnyException();
    assertThatThrownBy(() -> check(START + lines(501, "a%2$s = ${a0}")))
        .hasMessage("test:2: more substitutions than the limit of 500");
  }

  @Test
  void aCycleIsLeftForTheParserToRefuse() {
    String cycle = "a = ${b}\nb = ${a}";
    check(cycle);
    assertThatThrownBy(() -> HoconParser.parse(HoconSource.ofText(cycle, "test"), warning -> {}))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("cycle");
  }

  private static String lines(int count, String format) {
    return IntStream.range(0, count)
        .mapToObj(i -> format.formatted(i, i + 1))
        .collect(Collectors.joining("\n"));
  }

  private static void check(String text) {
    KeyOutline outline = new KeyOutline(warning -> {});
    new OutlineScanner(HoconSource.ofText(text, "test"), outline).scan(Key.ROOT);
    SubstitutionLimit.check(outline);
  }
}
