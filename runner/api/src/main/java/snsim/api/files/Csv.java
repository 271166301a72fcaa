package snsim.api.files;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.jspecify.annotations.Nullable;
import snsim.experiment.results.DecimalText;

/** A tidy table: one header line, plain numbers, and an empty cell where there is no figure. */
public final class Csv {
  private static final CSVFormat FORMAT =
      CSVFormat.RFC4180.builder().setRecordSeparator('\n').get();

  /** Text that begins with one of these is a formula to a spreadsheet. */
  private static final String FORMULA_STARTS = "=+-@\t\r";

  private final CSVPrinter printer;

  /** Begins a table with its header. */
  public Csv(Writer out, List<String> header) throws IOException {
    printer = new CSVPrinter(out, FORMAT);
    row(header);
  }

  /** Writes a row of numbers, texts and nulls. */
  public void row(List<? extends @Nullable Object> cells) throws IOException {
    for (Object cell : cells) {
      printer.print(cell == null ? null : text(cell));
    }
    printer.println();
  }

  private static @Nullable String text(Object cell) {
    if (cell instanceof Double number) {
      return Double.isFinite(number) ? DecimalText.of(number) : null;
    }
    String text = cell.toString();
    String visible = text.stripLeading();
    boolean formula = !(cell instanceof Number) && (startsFormula(text) || startsFormula(visible));
    return formula ? "'" + text : text;
  }

  private static boolean startsFormula(String text) {
    return !text.isEmpty() && FORMULA_STARTS.indexOf(text.charAt(0)) >= 0;
  }
}
