package snsim.workload.reader;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import snsim.workload.hocon.BundledFiles;
import snsim.workload.input.BadInputException;

@Tag("slow")
class ScenarioFuzzTest {
  private static final int ROUNDS = Integer.getInteger("fuzz.rounds", 400);
  private static final Pattern TOKEN = Pattern.compile("[\\w.%/-]+|\\s+|.");
  private static final List<String> PIECES =
      List.of(
          "{",
          "}",
          "[",
          "]",
          ",",
          "=",
          "+=",
          "\n",
          "\"",
          "\"\"",
          "\"\"\"",
          "#",
          ".",
          "\\",
          "${seed}",
          "${machine}",
          "${",
          "null",
          "{}",
          "[]",
          "0",
          "1",
          "-1",
          "0s",
          "0%",
          "100%",
          "1e18",
          "1e308",
          "1e-320",
          "9223372036854775807",
          "2147483648",
          "NaN",
          "1000d",
          "1ns",
          "1B",
          "1PB",
          "all",
          "auto",
          "include",
          "sweep",
          "shifts",
          "hardware",
          "together",
          "variants",
          "\"a.b\"",
          "\u0130",
          "[1, 2]",
          "{ from = 1, to = 3, step = 1 }");
  private static final String SWEEP =
      """
      sweep {
        "machine.cpu.mips" = [10, 20]
        together { seed { from = 1, to = 2, step = 1 }, machine.disks.count = [20, 30] }
        variants.v { a { machine.groups.g { from = 0, to = 1, cpu.speed = 50% } } }
      }
      """;

  @Test
  void aDamagedExampleGivesAStudyThatRoundTripsOrAClearRefusal() {
    Random random = new Random(Long.getLong("fuzz.seed", 1));
    List<String> seeds = new ArrayList<>();
    for (String name : List.of("closed-network", "hot-locks", "joins-80", "mixed-128")) {
      seeds.add(
          BundledFiles.read("examples/" + name + ".conf").orElseThrow().replaceAll("#.*", ""));
    }
    seeds.add(Readings.JOBS + SWEEP);
    int accepted = 0;
    for (int round = 0; round < ROUNDS; round++) {
      String text = damage(seeds.get(round % seeds.size()), random);
      try {
        accepted += isAccepted(text) ? 1 : 0;
      } catch (RuntimeException | AssertionError e) {
        throw new AssertionError("round " + round + " failed on:\n" + text, e);
      }
    }
    assertThat(accepted).as("both outcomes occur").isBetween(ROUNDS / 50, ROUNDS - ROUNDS / 50);
  }

  private static boolean isAccepted(String text) {
    try {
      Scenarios.study(text);
    } catch (BadInputException e) {
      assertThat(e.getMessage()).startsWith("scenario").doesNotContain("Exception", "java.");
      return false;
    }
    Readings.roundTripped(text);
    return true;
  }

  private static String damage(String text, Random random) {
    List<String> tokens =
        new ArrayList<>(TOKEN.matcher(text).results().map(found -> found.group()).toList());
    for (int changes = 1 + random.nextInt(2); changes > 0; changes--) {
      int at = random.nextInt(tokens.size());
      String piece = PIECES.get(random.nextInt(PIECES.size()));
      switch (random.nextInt(6)) {
        case 0 -> tokens.remove(at);
        case 1 -> tokens.add(at, piece);
        case 2 -> tokens.set(at, tokens.get(random.nextInt(tokens.size())));
        case 3 -> tokens.set(at, piece);
        default -> {
          int equals = tokens.subList(0, at).lastIndexOf("=");
          tokens.set(Math.min(equals + 2, tokens.size() - 1), piece);
        }
      }
    }
    return String.join("", tokens);
  }
}
