package snsim.api.output;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import snsim.api.files.AtomicFile;
import snsim.api.report.Report;
import snsim.api.tracing.Tracer;
import snsim.control.registry.Policies;
import snsim.experiment.Experiment;
import snsim.experiment.RunStore;
import snsim.experiment.StudyOutcome;
import snsim.experiment.results.Summary;
import snsim.workload.hocon.Key;
import snsim.workload.input.BadInputException;
import snsim.workload.reader.Study;
import snsim.workload.setting.BadValueException;
import snsim.workload.setting.Quantity;

/** The folder that takes one scenario's results. One process holds it at a time. */
public final class OutputFolder implements AutoCloseable {
  private static final String SCENARIO = "scenario.conf";
  private static final String SUMMARY = "summary.json";
  private static final String EXECUTION = "execution.json";
  private static final String REQUESTS = "requests.csv";

  private static final List<String> RESULTS =
      List.of(
          SUMMARY,
          EXECUTION,
          "summary.csv",
          "phases.csv",
          "nodes.csv",
          "timeseries.csv",
          REQUESTS,
          Tracer.TRACE,
          Tracer.DECISIONS,
          "report.html");

  private static final Pattern STOP_AT = Pattern.compile("(?m)^  stop-at = (.*)$");

  private final Path folder;
  private final FolderLock lock;

  private OutputFolder(Path folder) {
    this.folder = folder;
    this.lock = new FolderLock(folder);
  }

  /**
   * Takes a folder for a study, and writes the study's text to it. The results of the same study,
   * stopped early, are replaced.
   *
   * @param overwrite whether to remove another scenario's results
   * @throws BadInputException if the folder holds such results, is in use or cannot be written
   */
  public static OutputFolder claim(Path folder, Study study, boolean overwrite) {
    OutputFolder output = new OutputFolder(folder);
    try {
      if (holdsAnother(folder, study)) {
        if (!overwrite && !holdsStopped(folder, study)) {
          throw new BadInputException(
              folder
                  + " holds another scenario's results; choose another --out, or add --overwrite to replace them");
        }
        RESULTS.forEach(name -> output.delete(folder.resolve(name)));
        Report.removeCharts(folder);
      }
      output.writeScenario(study);
      return output;
    } catch (RuntimeException e) {
      output.close();
      throw e;
    }
  }

  /** Returns the first of {@code NAME}, {@code NAME-2} and so on that holds no other scenario. */
  public static Path firstFree(Path parent, String name, Study study) {
    Path folder = parent.resolve(name);
    for (int number = 2; holdsAnother(folder, study) && !holdsStopped(folder, study); number++) {
      folder = parent.resolve(name + "-" + number);
    }
    return folder;
  }

  /** Returns the folder's path. */
  public Path path() {
    return folder;
  }

  /** Returns the store for a study's finished runs. A single run leaves nothing to resume. */
  public RunStore store(Study study, Policies policies) {
    return Experiment.runs(study, policies) == 1 ? RunStore.NONE : new SavedRuns(folder, policies);
  }

  /** Writes scenario.conf. */
  public void writeScenario(Study study) {
    AtomicFile.write(folder.resolve(SCENARIO), study.text());
  }

  /**
   * Writes all results. The saved runs are deleted, unless a failed point leaves something to
   * resume.
   */
  public void write(Study study, StudyOutcome outcome, Policies policies) {
    Summary summary = outcome.summary();
    AtomicFile.write(folder.resolve(SUMMARY), SummaryJson.of(summary).indented());
    AtomicFile.write(folder.resolve(EXECUTION), ExecutionJson.of(outcome.execution()).indented());
    writeTable("summary.csv", CsvLayouts.summary(), summary);
    writeTable("phases.csv", CsvLayouts.phases(), summary);
    writeTable("nodes.csv", CsvLayouts.nodes(), summary);
    writeTable("timeseries.csv", CsvLayouts.timeseries(), summary);
    if (!outcome.replayed().isEmpty()) {
      AtomicFile.write(folder.resolve(REQUESTS), out -> RequestsCsv.write(out, outcome.replayed()));
    }
    Report.write(folder, study, summary, policies);
    if (summary.failures().isEmpty()) {
      deleteSavedRuns();
    }
  }

  @Override
  public void close() {
    lock.close();
  }

  private static boolean holdsAnother(Path folder, Study study) {
    Path scenario = folder.resolve(SCENARIO);
    if (!Files.exists(scenario)) {
      return RESULTS.stream().anyMatch(name -> Files.exists(folder.resolve(name)));
    }
    try {
      String saved = Files.readString(scenario);
      return !saved.equals(study.text()) && !isEarlierForm(saved, study);
    } catch (IOException | BadInputException unreadable) {
      return true;
    }
  }

  /** Whether the folder holds this same study, stopped sooner than the study itself says. */
  private static boolean holdsStopped(Path folder, Study study) {
    try {
      String saved = Files.readString(folder.resolve(SCENARIO));
      Matcher stop = STOP_AT.matcher(saved);
      Long ownStop = study.points().get(0).scenario().run().stopAtNanos();
      return stop.find()
          && (ownStop == null || Quantity.TIME.parse(stop.group(1)).longValue() < ownStop)
          && study
              .draft()
              .set(Key.of("run", "stop-at"), stop.group(1))
              .build()
              .text()
              .equals(saved);
    } catch (IOException | BadInputException | BadValueException unreadable) {
      return false;
    }
  }

  /**
   * Whether an earlier release saved this same study, without the keys that were added since. The
   * lines are compared first. That is quick, and it rules out a file that the user wrote, whose
   * comments would be lost if scenario.conf replaced it.
   */
  private static boolean isEarlierForm(String saved, Study study) {
    Set<String> lines = study.text().lines().collect(Collectors.toSet());
    return saved.lines().allMatch(lines::contains)
        && study.draft().reader().readText(saved, SCENARIO, List.of()).text().equals(study.text());
  }

  private void writeTable(String name, CsvLayout<?> table, Summary summary) {
    AtomicFile.write(folder.resolve(name), out -> table.write(out, summary.points()));
  }

  private void deleteSavedRuns() {
    Path runs = folder.resolve(SavedRuns.FOLDER);
    if (Files.isDirectory(runs)) {
      try (Stream<Path> files = Files.list(runs)) {
        files.forEach(this::delete);
      } catch (IOException e) {
        throw AtomicFile.cannotWrite(runs, e);
      }
      delete(runs);
    }
  }

  private void delete(Path file) {
    try {
      Files.deleteIfExists(file);
    } catch (IOException e) {
      throw AtomicFile.cannotWrite(file, e);
    }
  }
}
