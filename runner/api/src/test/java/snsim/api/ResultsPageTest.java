package snsim.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import snsim.experiment.results.Combination.Scope;
import snsim.experiment.results.Figure;
import snsim.experiment.results.OperatorFigure;

/**
 * The tables of figures in docs/results.md are generated. {@code -Dupdate-reference} rewrites them.
 */
class ResultsPageTest {
  private static final Path PAGE = Path.of("../../docs/results.md");

  @Test
  void theTablesOfFiguresAreWhatTheDeclarationsSay() throws IOException {
    String current = Files.readString(PAGE);
    for (Scope scope : Scope.values()) {
      current = withTable(current, scope.name(), table(scope));
    }
    current = withTable(current, "OPERATOR", operatorTable());
    if (System.getProperty("update-reference") != null) {
      Files.writeString(PAGE, current);
    }

    assertThat(Files.readString(PAGE))
        .as("the page is stale; the command that regenerates it is under 'Figures'")
        .isEqualTo(current);
  }

  /** Replaces the table that follows a comment with the given name. */
  private static String withTable(String page, String name, String table) {
    String comment = "<!-- generated: " + name.toLowerCase(Locale.ROOT) + " -->\n\n";
    assertThat(page).contains(comment);
    int start = page.indexOf(comment) + comment.length();
    return page.substring(0, start) + table + page.substring(page.indexOf("\n\n", start));
  }

  private static String table(Scope scope) {
    boolean inJson = scope != Scope.SLICE;
    StringBuilder table = new StringBuilder("| Name | " + (inJson ? "In summary.json | " : ""));
    table.append("Unit | Meaning | Combined as |\n|").append("---|".repeat(inJson ? 5 : 4));
    for (Figure figure : Figure.of(scope)) {
      String fields =
          switch (figure.combination.detail) {
            case NUMBER -> "";
            case NUMBER_AND_INTERVAL -> ", `" + figure.field() + "_ci95`";
            case MEAN -> ": `mean`";
            case INTERVAL -> ": `mean`, `ci95`";
          };
      String json = inJson ? " `" + figure.path() + "`" + fields + " |" : "";
      table.append(
          "\n| `%s` |%s %s | %s | %s |"
              .formatted(
                  figure.column(),
                  json,
                  figure.unit.words(),
                  figure.meaning,
                  figure.combination.description));
    }
    return table.toString();
  }

  private static String operatorTable() {
    return Stream.of(OperatorFigure.values())
        .map(each -> "| `%s` | %s | %s |".formatted(each.field(), each.unit.words(), each.meaning))
        .collect(Collectors.joining("\n", "| Name | Unit | Meaning |\n|---|---|---|\n", ""));
  }
}
