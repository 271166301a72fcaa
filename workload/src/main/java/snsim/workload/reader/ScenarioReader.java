package snsim.workload.reader;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import snsim.workload.check.PolicyCheck;
import snsim.workload.hocon.BundledFiles;
import snsim.workload.hocon.HoconObject;
import snsim.workload.hocon.HoconParser;
import snsim.workload.hocon.HoconSource;
import snsim.workload.input.BadInputException;
import snsim.workload.input.InputPosition;
import snsim.workload.input.Names;
import snsim.workload.trace.TraceLibrary;

/**
 * Reads and checks scenarios. Each method throws {@link BadInputException} with every mistake.
 *
 * @param policies checks policy names and settings
 */
public record ScenarioReader(PolicyCheck policies) {
  private static final String EXAMPLES = "examples";

  /** Makes a reader that accepts any policy name. */
  public ScenarioReader() {
    this(kind -> List.of());
  }

  /** Returns the names of the bundled examples. */
  public static List<String> examples() {
    return BundledFiles.names(EXAMPLES);
  }

  /**
   * Reads a file or, if there is none, the bundled example of that name.
   *
   * @param sets overrides of the form {@code KEY=VALUE}, which win over the file and its sweep
   */
  public Study read(String fileOrExample, List<String> sets) {
    return read(locate(fileOrExample), sets);
  }

  /** Reads a source, such as a bundled study's, and the traces that it names. */
  public Study read(HoconSource source, List<String> sets) {
    Study study = readWithoutTraces(source, sets);
    Set<String> warnings = new LinkedHashSet<>(study.warnings());
    study.points().forEach(point -> warnings.addAll(study.traces().check(point.scenario())));
    return new Study(
        study.name(), study.text(), study.points(), List.copyOf(warnings), study.draft());
  }

  private Study readWithoutTraces(HoconSource source, List<String> sets) {
    ProblemCollector mistakes = new ProblemCollector();
    HoconObject file = HoconParser.parse(source, mistakes::warn);
    ScenarioDraft draft =
        new ScenarioDraft(this, file, overrides(sets, mistakes), new TraceLibrary());
    return new StudyBuilder(draft, mistakes).build();
  }

  /**
   * Reads text, such as a {@link Study#text}. Messages call it by the given name. It opens a trace
   * only if the text leaves out {@code run.duration}.
   */
  public Study readText(String hocon, String name, List<String> sets) {
    return readWithoutTraces(HoconSource.ofText(hocon, name), sets);
  }

  /** Parses overrides of the form {@code KEY=VALUE}. A later one wins. */
  static HoconObject overrides(List<String> sets, ProblemCollector mistakes) {
    HoconObject all = HoconObject.empty(InputPosition.of("--set"));
    for (String set : sets) {
      String name = "--set " + set;
      try {
        if (set.indexOf('=') < 1) {
          throw new BadInputException(InputPosition.of(name), "expected KEY=VALUE");
        }
        HoconObject parsed = HoconParser.parse(HoconSource.ofText(set, name), mistakes::warn);
        all = all.with(parsed.withPathsNested());
      } catch (BadInputException e) {
        e.problems().forEach(mistakes::add);
      }
    }
    return all;
  }

  private static HoconSource locate(String name) {
    Path file;
    try {
      file = Path.of(name);
    } catch (InvalidPathException e) {
      throw new BadInputException(
          InputPosition.of(name), "not a valid file name: " + e.getReason());
    }
    boolean exists = Files.exists(file);
    if (exists && !Files.isDirectory(file)) {
      return HoconSource.ofFile(file);
    }
    Optional<HoconSource> example = BundledFiles.find(EXAMPLES, name);
    if (example.isEmpty() && !exists && name.matches("[\\w -]*")) {
      throw new BadInputException(
          InputPosition.of(name),
          "there is no such file or bundled example; " + Names.hint(name, examples()));
    }
    return example.orElseGet(() -> HoconSource.ofFile(file));
  }
}
