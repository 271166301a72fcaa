package snsim.api.report.page;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import snsim.api.report.markup.Markup;

/** A table, filled row by row. Columns appear in the order in which they are first named. */
public final class HtmlTable {
  /** Words up to this length are kept on one line. */
  private static final int SHORT = 36;

  private record Column(String heading, boolean numeric) {}

  private record Cell(String text, String cssClass, String link) {}

  private final Set<Column> columns = new LinkedHashSet<>();
  private final List<Map<Column, Cell>> rows = new ArrayList<>();

  /** Starts a row. */
  public HtmlTable row() {
    rows.add(new HashMap<>());
    return this;
  }

  /** Adds words to the row. */
  public HtmlTable text(String heading, String text) {
    return add(new Column(heading, false), text, text.length() <= SHORT ? "short" : "", "");
  }

  /** Adds words that lead to the element with the given id. */
  public HtmlTable link(String heading, String text, String id) {
    return add(new Column(heading, false), text, "", id);
  }

  /** Adds a figure. */
  public HtmlTable number(String heading, String figure) {
    return number(heading, figure, false);
  }

  /** Adds a figure or, flagged so that it stands out, the reason why this row has none. */
  public HtmlTable number(String heading, String text, boolean flagged) {
    return add(new Column(heading, true), text, flagged ? "number flag" : "number", "");
  }

  private HtmlTable add(Column column, String text, String cssClass, String link) {
    columns.add(column);
    rows.get(rows.size() - 1).putIfAbsent(column, new Cell(text, cssClass, link));
    return this;
  }

  void writeTo(Markup html) {
    if (rows.isEmpty()) {
      return;
    }
    html.open("div", "table").attr("tabindex", "0").open("table").open("thead").open("tr");
    for (Column column : columns) {
      html.open("th", column.numeric ? "number" : "").text(column.heading).close();
    }
    html.close().close().open("tbody");
    for (Map<Column, Cell> row : rows) {
      html.open("tr");
      columns.forEach(column -> writeCell(html, row.get(column)));
      html.close();
    }
    html.close().close().close();
  }

  private static void writeCell(Markup html, @Nullable Cell cell) {
    html.open("td");
    if (cell != null && cell.link.isEmpty()) {
      html.attr("class", cell.cssClass).text(cell.text);
    } else if (cell != null) {
      html.open("a").attr("href", "#" + cell.link).text(cell.text).close();
    }
    html.close();
  }
}
