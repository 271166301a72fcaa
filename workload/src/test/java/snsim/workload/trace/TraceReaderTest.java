package snsim.workload.trace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static snsim.workload.trace.TraceFiles.requests;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import snsim.kernel.Time;
import snsim.workload.input.BadInputException;
import snsim.workload.scenario.Scenario;

class TraceReaderTest {
  private static final String DEMANDS = "demand-column = cpu, time-unit = s";
  private static final List<String> EXPECTED = List.of("0.0/0.25", "1.5/1200.5");

  private TraceFiles files;

  @BeforeEach
  void useFolder(@TempDir Path folder) {
    files = new TraceFiles(folder);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "time,cpu\n0,0.25\n1.5,1200.5\n",
        "time,cpu\r1.5,1200.5\r0,0.25",
        "\uFEFFsep=;\r\nMy \"trace\r\n\r\nCPU ; Time;\r\n0,25;0;\r\n;;\r\n\r\n1.200,5;1,5;\r\n\u001A",
        "time\tnote\tcpu\n0\t\"two\nlines\"\t250 ms\n1.500\t5\" disk\t0:20:00.5\n",
        "time,cpu\n\"0,0\",\"0,25\"\n\"1,500\",\"1 200,5\"\n",
        "time,cpu\n1700000001.5,\"1,200.5\"\n1.7e9,.25\n",
        "time,cpu\n2024-02-29T23:59:59Z,0.25\n2024-03-01 01:00:00.5+01:00,1200.5\n",
        "time,cpu\n1/12/2024 11:59:59 PM,0.25\n1/13/2024 12:00:00.5 AM,1200.5\n",
        "time;cpu\n01.02.2024 23:59:59;0,25\n02.02.2024 00:00:00,5;1200,5\n",
        "time,cpu\n2026-10-25 02:59:59.5 CEST,0.25\n2026-10-25 02:00:01 CET,1200.5\n",
        "time,cpu\n2026-11-01 01:59:59.5 CDT,0.25\n2026-11-01 01:00:01 CST,1200.5\n",
        "time,cpu\n2026-03-29 00:59:59.5 GMT,0.25\n2026-03-29 02:00:01 BST,1200.5\n",
        "time,cpu\n2026-03-29 10:00:00 IST,0.25\n2026-03-29 10:00:01.5 IST,1200.5\n",
        "time,cpu\n2026-07-01 8:00 America/New_York,0.25\n2026-07-01T14:00:01.5+02:00[Europe/Berlin],1200.5\n",
        "time,cpu\n2026-07-01 14:00:00 +0200 CEST,0.25\n2026-07-01 08:30:01.5 GMT-3:30,1200.5\n",
        "time;cpu\n[01/Jul/2026:05:00:00 -0700];0.25\nWed, 1 Jul 2026 12:00:01.5 GMT;1200.5\n",
        "time,cpu\nWed Jul  1 21:00:00 JST 2026,0.25\n20260701T120001.5Z,1200.5\n",
        "time,cpu\n01-JUL-26 06.00.00.000000 PM,0.25\n2026-07-01-18.00.01.500000,1200.5\n",
        "time,cpu\n31/03/25 23:59:59,0.25\n01/04/25 00:00:00.5,1200.5\n",
        "time,cpu\n99/12/31 23:59:59,0.25\n00/01/01 00:00:00.5,1200.5\n",
        "time,cpu\n25/03/31 10:00:00,0.25\n25/03/31 10:00:01.5,1200.5\n",
        "time\tcpu\tq\n0\t0.25\t\"orders\n1.5\t1200.5\tc\"\n",
        "q|time|cpu\n\"a|0|\"0.25\"\nb|1.5|1200.5\n",
        "time\ta\tb\tcpu\n0\t\"x\ty\"\t0.25\n1.5\t\t\t1200.5\n",
        "time\tcpu\tq\n0\t0.25\t\"select\n1\n\tfrom t\"\n1.5\t1200.5\t\n",
        "time|cpu\n5 Jan 2024 10:00|0.25\nJanuary 5, 2024 10:00:01.5|1200.5\n"
      })
  void aFileInAnyDialectGivesTheSameRequests(String content) {
    assertThat(requests(files.replay(content, DEMANDS))).isEqualTo(EXPECTED);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "windows-1252"})
  void anyEncodingIsReadAlsoGzippedAndWhenItShowsLate(String encoding) throws IOException {
    String content =
        "time,cpu,site\n"
            + "7,7,elsewhere\n".repeat(6000)
            + "0,0.25,K\u00f6ln\n1.5,1200.5,K\u00d6LN\n";
    ByteArrayOutputStream gzipped = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(gzipped)) {
      out.write(content.getBytes(Charset.forName(encoding)));
    }
    String keys = DEMANDS + ", where.site = K\u00f6ln";

    assertThat(requests(files.replay(gzipped.toByteArray(), keys))).isEqualTo(EXPECTED);
    assertThatThrownBy(() -> files.replay(Arrays.copyOf(gzipped.toByteArray(), 60), keys))
        .hasMessageContaining("cut short");
  }

  @Test
  void rowsInAnyOrderComeOutByTimeAndThenByLine() {
    Random random = new Random(1);
    long[] millis = random.longs(5000, 0, 1000).toArray();
    String content =
        "time_ms\n"
            + Arrays.stream(millis).mapToObj(time -> time + "\n").collect(Collectors.joining());

    ReplayedRequests replay = files.replay(content, "time-column = time_ms");

    List<Long> lines =
        IntStream.range(0, millis.length)
            .boxed()
            .sorted(Comparator.comparingLong(i -> millis[i]))
            .map(i -> i + 2L)
            .toList();
    assertThat(IntStream.range(0, replay.count()).mapToObj(replay::line)).isEqualTo(lines);
    assertThat(IntStream.range(0, replay.count()))
        .allMatch(
            i -> replay.arrivalNanos(i) == millis[(int) replay.line(i) - 2] * Time.MILLISECOND);
  }

  @Test
  void aWindowAndAScaleMoveTheArrivalsAndLeaveTheWork() {
    ReplayedRequests replay =
        files.replay(
            "time,gb,took\n10,1,\n20,2,3\n30,4,NULL\n40,8,\n",
            "time-unit = s, size-column = gb, reference-size = 2, measured-column = took, from = 20s, to = 40s, time-scale = 0.5");

    assertThat(requests(replay)).containsExactly("0.0/1.0", "5.0/2.0");
    assertThat(replay.measuredSeconds(0)).isEqualTo(3);
    assertThat(replay.measuredSeconds(1)).isNaN();
  }

  @Test
  void aDateWhoseDayIsItsMonthNeedsNoOrder() {
    assertThat(requests(files.replay("time\n03/03/2025 09:00\n3/03/2025 09:01\n", "")))
        .containsExactly("0.0/1.0", "60.0/1.0");
  }

  @Test
  void whatTheFileCannotSettleTheScenarioCan() {
    assertThat(requests(files.replay("time\n01/02/2024\n02/02/2024\n", "date-order = day-first")))
        .endsWith("86400.0/1.0");
    assertThat(requests(files.replay("time;x\n1.234;\n", "time-unit = s, decimal-mark = comma")))
        .containsExactly("1234.0/1.0");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      time,cpu\\n0,1\\n\\n1,fast | trace.csv:4: cpu: expected a length of time that is not negative, found "fast"
      time,cpu\\n0,-1 | trace.csv:2: cpu: expected a length
      time,cpu\\n0 | trace.csv:2: cpu: expected a length
      time,cpu\\n0,1\\nTotal,1 | trace.csv:3: time: expected a number or a timestamp
      time,cpu\\n0,1,5 | trace.csv:2: the row has 3 cells
      time,cpu\\n0,1\\n1,"2\\n3,4 | trace.csv:3: a quote is never closed
      time,cpu\\n01/02/2024,1\\n02/02/2024,1 | trace.csv:2: time: "01/02/2024" is ambiguous
      time,cpu\\n13/01/2024,1\\n01/13/2024,1 | trace.csv:3: time: "01/13/2024" is not a valid date
      time,cpu\\n2023-02-29,1 | trace.csv:2: time: "2023-02-29" is not a valid date
      time,cpu\\n2024-01-01 10:00Z,1\\n2024-01-01 11:00,1 | trace.csv:3: time: "2024-01-01 11:00" is a timestamp without a zone
      time,cpu\\n25/03/31 23:59,1\\n25/04/01 00:00,1 | trace.csv:2: time: "25/03/31 23:59" is ambiguous
      time,cpu\\n25.03.31 23:59,1\\n25.04.01 00:00,1 | whether the year comes first or last
      time,cpu\\n25-Mar-31 23:59,1\\n25-Apr-01 00:00,1 | whether the year comes first or last
      time,cpu\\n2024-01-01 10:00 CST,1\\n2024-01-01 11:00 UTC,1 | one of the zones called CST; set time-zone
      time,cpu\\n2024-01-01 10:00 XYZ,1 | trace.csv:2: time: the zone "XYZ" is unknown
      time,cpu\\n1700000000,1\\n0,1 | trace.csv:3: time: "0" is an offset, but the first row has an epoch number
      time,cpu\\n1700000000000,1 | is the unit right?
      time;cpu\\n0;1,234 | set decimal-mark
      time;cpu\\n0;1.234 | set decimal-mark
      title\\ntiem,cpu\\n0,1 | trace.csv:2: the header has no column "time"; did you mean tiem?
      time,cpu,CPU\\n0,1,2 | 2 columns named
      time,cpu | no rows below the header
      \\n | the file is empty
      """)
  void aBadRowIsReportedWithItsLine(String content, String message) {
    BadInputException refusal =
        catchThrowableOfType(
            BadInputException.class, () -> files.replay(content.replace("\\n", "\n"), DEMANDS));

    assertThat(refusal.problems()).singleElement().asString().contains(message);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a,0,0.25\nb,1.5,1200.5\n",
        "Query log 2025\n\na;0;0,25\nb;1,5;1200,5\n",
        "id,start_ms,cpu_ms\na,0,250\nb,1500,1200500\n",
        "\"a\t2025-01-06 08:00:00\t0.25\n3\t2025-01-06 08:00:01.5\t1200.5\n",
        "2,0,0.25,\"select\n1;\"\n3,1.5,1200.5,select 2;\n"
      })
  void columnsAreFoundByNumberWithOrWithoutAHeader(String content) {
    String units = content.contains("_ms") ? "" : ", time-unit = s";

    assertThat(requests(files.replay(content, "time-column = 2, demand-column = 3" + units)))
        .isEqualTo(EXPECTED);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      7,0,1\\n7,1,1 | time-unit = s | give each column by its number from 1
      7,0,1\\n7,1,1 | time-column = 0 | trace.csv:1: there is no column 0; they are numbered from 1 to 3
      7,n/a,1\\n7,1s,1 | time-column = 2 | trace.csv:1: column 2: expected a number or a timestamp
      0,1,2\\n3,4,5 | time-column = 1 | set header = true or false
      time,cpu_ms\\n1s,500 | demand-column = 2, duration-unit = s | cpu_ms: the column's name says ms, but duration-unit says s
      time_s,cpu_ms\\n0,500 | time-column = 1, demand-column = 2, time-unit = ms, duration-unit = s | says ms, but duration-unit says s
      Start (us)\\n5 | time-column = 1, time-unit = ms | the column's name says us, but time-unit says ms
      time\\n2026-10-25 02:30 | time-zone = Europe/Berlin | show it twice
      time\\n2026-10-25 02:30 | time-zone = Berlin | time-zone: expected a region
      """)
  void keysThatDoNotFitTheFileAreRefused(String content, String keys, String message) {
    assertThatThrownBy(() -> files.replay(content.replace("\\n", "\n"), keys))
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      0,1,2\\n3,4,5 | time-column = 1, time-unit = s, header = true | 4.0/1.0
      0,1,2\\n3,4,5 | time-column = 1, time-unit = s, header = false | 3.0/1.0
      time\\n25/03/31 23:59:58\\n25/04/01 00:00:01 | date-order = year-first | 3.0/1.0
      time\\n2026-03-29 01:59\\n2026-03-29 03:00 | time-zone = Europe/Berlin | 60.0/1.0
      time\\n2026-01-01 00:00Z\\n2026-01-01 08:01 CST | time-zone = Asia/Shanghai | 60.0/1.0
      second_of_day\\n5 | time-column = 1, time-unit = s | 5.0/1.0
      time,cpu_ms,took\\n0,500,2 | demand-column = cpu_ms, measured-column = took, duration-unit = s | 0.0/0.5
      """)
  void keysSettleHeadersYearsZonesAndUnits(String content, String keys, String last) {
    assertThat(requests(files.replay(content.replace("\\n", "\n"), keys))).endsWith(last);
  }

  @Test
  void aBareNumberNeedsAUnitAndEveryRowNeedsAClass() {
    assertThatThrownBy(() -> files.replay("time\n5\n6\n", ""))
        .hasMessageEndingWith(
            "trace.csv:2: time: \"5\" has no unit; set time-unit to ns, us, ms, s, min, h or d");
    String content = "time,kind\n1s,Jobs\n2s,ping\n";
    assertThatThrownBy(() -> files.replay(content, "class-column = kind"))
        .hasMessageContaining("trace.csv:3: kind: no class takes the rows of \"ping\"");
    assertThat(requests(files.replay(content, "class-column = kind, except.kind = ping")))
        .containsExactly("1.0/1.0");
  }

  @Test
  void rowsAfterTheEndOfTheRunAreWarnedOf() {
    Scenario scenario =
        files.scenario("time\n1s\n70s\n2min\n".getBytes(StandardCharsets.UTF_8), "");

    assertThat(new TraceLibrary().check(scenario))
        .singleElement()
        .asString()
        .contains("2 of the trace's requests", "the last at 120s");
  }

  @Test
  void aDamagedTraceGivesRequestsInOrderOrAClearRefusal() {
    List<String> seeds =
        List.of(
            "time,cpu\n0,0.25\n\"1,5\",3ms\n",
            "x\ntime;cpu\n13.01.2024 10:00:00,5+01;1.200,5\n14.01.2024 1:00 PM Z;0:00:01\n",
            "time,cpu\n1.7e9,1e2\n1700000001,2\n");
    String alphabet = "0123456789999,,;..\"\n\r:-+/ eETZ\u00e9\0";
    Random random = new Random(Long.getLong("fuzz.seed", 1));
    int rounds = Integer.getInteger("fuzz.rounds", 150);
    int accepted = 0;
    for (int round = 0; round < rounds; round++) {
      StringBuilder text = new StringBuilder(seeds.get(round % seeds.size()));
      for (int changes = 1 + random.nextInt(3); changes > 0; changes--) {
        int at = 8 + random.nextInt(text.length() - 8);
        text.replace(
            at,
            at + random.nextInt(2),
            String.valueOf(alphabet.charAt(random.nextInt(alphabet.length())))
                .repeat(random.nextInt(8) == 0 ? 12 : 1));
      }
      try {
        ReplayedRequests replay = files.replay(text.toString(), DEMANDS);
        assertThat(IntStream.range(0, replay.count()).mapToLong(replay::arrivalNanos).toArray())
            .as("%s", text)
            .isSorted();
        assertThat(replay.arrivalNanos(0)).as("%s", text).isNotNegative();
        accepted++;
      } catch (BadInputException e) {
        assertThat(e.getMessage()).as("%s", text).contains("trace.csv").doesNotContain("Exception");
      }
    }
    assertThat(accepted).as("both outcomes occur").isBetween(rounds / 50, rounds - rounds / 50);
  }
}
