package snsim.workload.trace;

import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import snsim.workload.input.Problem;

/** Finds a time's offset from UTC by the name of its zone, and never guesses what CST is. */
final class ZoneReader {
  static final String REMEDY = "time-zone, such as Europe/Berlin or \"+05:30\"";

  /** Java's own short names will not do: they take BST for Bangladesh, and know no CEST. */
  private static final Map<String, ZoneOffset> OFFSETS =
      table(
          """
          Z Z UT UTC GMT WET; +1 WEST CET MET MEZ WAT; +2 CEST MEST MESZ EET CAT SAST;
          +3 EEST MSK EAT IDT; +5 PKT; +7 WIB ICT; +8 HKT SGT AWST WITA PHT MYT; +9 JST KST WIT;
          +09:30 ACST; +10:30 ACDT; +10 AEST CHST; +11 AEDT; +12 NZST; +13 NZDT; -02:30 NDT;
          -03:30 NST; -3 ADT BRT ART; -4 EDT; -5 EST CDT; -6 MDT; -7 MST PDT; -8 PST AKDT;
          -9 AKST HDT; -10 HST; -11 SST""");

  /**
   * The names that several zones use. The name of the other half of the year, if the file has it
   * too, tells which zone is meant.
   */
  private static final List<SeasonalName> SHARED =
      List.of(
          new SeasonalName("CST", "CDT", ZoneOffset.ofHours(-6)),
          new SeasonalName("AST", "ADT", ZoneOffset.ofHours(-4)),
          new SeasonalName("BST", "GMT", ZoneOffset.ofHours(1)),
          new SeasonalName("IST", "GMT", ZoneOffset.ofHours(1)),
          new SeasonalName("IST", "IDT", ZoneOffset.ofHours(2)));

  private record SeasonalName(String name, String otherSeason, ZoneOffset offset) {}

  private final @Nullable ZoneId given;
  private final Supplier<Set<String>> search;
  private @Nullable Set<String> namesInFile;

  /** Takes the scenario's {@code time-zone}, and a search for the file's names in upper case. */
  ZoneReader(@Nullable String given, Supplier<Set<String>> search) {
    this.given = given == null ? null : ZoneId.of(given);
    this.search = search;
  }

  /**
   * Returns the offset of a local time; nothing if there is no name or a shared one, and neither
   * the scenario nor the file tells more.
   *
   * @param name an abbreviation, a region such as Europe/Berlin, or ""
   */
  Optional<ZoneOffset> offsetOf(LocalDateTime time, String name) {
    if (name.isEmpty()) {
      return given == null ? Optional.empty() : Optional.of(offsetIn(given, time, List.of()));
    }
    if (name.contains("/")) {
      return Optional.of(offsetIn(ZoneId.of(name), time, List.of()));
    }
    String upper = name.toUpperCase(Locale.ROOT);
    if (OFFSETS.containsKey(upper)) {
      return Optional.of(OFFSETS.get(upper));
    }
    List<SeasonalName> meanings =
        SHARED.stream().filter(each -> each.name().equals(upper)).toList();
    if (given != null) {
      return Optional.of(offsetIn(given, time, meanings));
    }
    if (meanings.isEmpty()) {
      throw new MissingKeyException("the zone " + Problem.quote(name) + " is unknown", REMEDY);
    }
    return meanings.stream()
        .filter(each -> namesInFile().contains(each.otherSeason()))
        .map(SeasonalName::offset)
        .findFirst();
  }

  private Set<String> namesInFile() {
    if (namesInFile == null) {
      namesInFile = search.get();
    }
    return namesInFile;
  }

  private static ZoneOffset offsetIn(ZoneId zone, LocalDateTime time, List<SeasonalName> meanings) {
    List<ZoneOffset> valid = zone.getRules().getValidOffsets(time);
    if (valid.size() == 1) {
      return valid.get(0);
    }
    String change =
        valid.isEmpty()
            ? "the clocks of %s skip it"
            : "the clocks of %s show it twice; add the offset to the rows of that hour";
    return meanings.stream()
        .map(SeasonalName::offset)
        .filter(valid::contains)
        .findFirst()
        .orElseThrow(() -> new DateTimeException(change.formatted(zone)));
  }

  /** Reads entries of an offset and its names. */
  private static Map<String, ZoneOffset> table(String entries) {
    Map<String, ZoneOffset> offsets = new HashMap<>();
    for (String entry : entries.split(";", -1)) {
      List<String> words = List.of(entry.strip().split(" ", -1));
      words.stream().skip(1).forEach(name -> offsets.put(name, ZoneOffset.of(words.get(0))));
    }
    return Map.copyOf(offsets);
  }
}
