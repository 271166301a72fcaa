package snsim.importers.plan;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import snsim.workload.hocon.HoconWriter;
import snsim.workload.input.BadInputException;
import snsim.workload.input.InputPosition;
import snsim.workload.input.TextFiles;
import snsim.workload.reader.ScenarioReader;

/** Makes a commented, runnable scenario from the output of PostgreSQL's EXPLAIN. */
public final class PlanImport {
  private static final int MOST_BYTES = 16 << 20;
  private static final String SCENARIO =
      """
      name = %s
      hardware = nvme-server
      machine.nodes = 8
      run { warmup = 20s, duration = 200s }

      # Every table is spread over all nodes. A scan's selectivity is a share of these tuples.
      database {
      %s}

      workload.query {
        # One user, so that each query has the machine to itself.
        arrivals { terminals = 1, think-time = 5s }
        query {
      %s    result = %s
        }
      }
      """;

  private PlanImport() {}

  /** Reads a plan as JSON or text, from a file or a pipe. */
  public static String scenario(Path file) {
    InputPosition place = InputPosition.of(file.toString());
    return scenario(TextFiles.read(file, MOST_BYTES, place).content(), place);
  }

  static String scenario(String plan, InputPosition place) {
    List<String> lines = PsqlOutput.lines(plan);
    PlanNode root =
        plan.contains("\"Plan\"") || plan.strip().matches("(?s)[\\[{].*")
            ? JsonPlan.read(lines, place)
            : TextPlan.read(lines, place);
    PlanTranslator translator = new PlanTranslator();
    OperatorDraft query = translator.translate(root, ExecutionCount.ONCE);
    String text =
        opening(root, translator.approximations())
            + SCENARIO.formatted(
                HoconWriter.text("A PostgreSQL plan"),
                translator.tables().stream()
                    .map(ImportedRelation::declaration)
                    .collect(Collectors.joining())
                    .indent(2),
                query.text("").indent(4),
                root.is("ModifyTable") ? "store" : "return");
    try {
      new ScenarioReader().readText(text, "the scenario", List.of());
    } catch (BadInputException e) {
      throw new BadInputException(
          place, "the plan makes a scenario that cannot run: " + e.problems().get(0).message());
    }
    return text;
  }

  private static String opening(PlanNode root, List<String> approximations) {
    String counts =
        root.has("Actual Rows")
            ? "measured, and summed over loops and workers."
            : "the planner's estimates.";
    List<String> lines = new ArrayList<>();
    lines.add("Imported from a PostgreSQL plan. Its row counts are " + counts);
    lines.add(
        "The hardware is a preset, and the plan's shape is kept as it was chosen for one server.");
    lines.add(
        approximations.isEmpty()
            ? "No node is approximated."
            : "These nodes are only approximated:");
    approximations.forEach(note -> lines.add("  - " + note));
    return lines.stream().map(OperatorDraft::comment).collect(Collectors.joining()) + "\n";
  }
}
