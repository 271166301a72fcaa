package snsim.api.output;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import snsim.api.files.Csv;
import snsim.experiment.results.Parameter;
import snsim.experiment.results.PointResult;

/**
 * The columns of one CSV file. Every row begins with its point's number and parameters.
 *
 * @param <R> what one row is made from
 */
final class CsvLayout<R> {
  private final Function<PointResult, Stream<R>> rows;
  private final List<String> names = new ArrayList<>();
  private final List<Function<R, @Nullable Object>> cells = new ArrayList<>();

  CsvLayout(Function<PointResult, Stream<R>> rows) {
    this.rows = rows;
  }

  CsvLayout<R> column(String name, Function<R, @Nullable Object> cell) {
    names.add(name);
    cells.add(cell);
    return this;
  }

  void write(Writer out, List<PointResult> points) throws IOException {
    Set<String> keys = new LinkedHashSet<>();
    points.forEach(point -> point.parameters().forEach(each -> keys.add(each.key())));
    List<String> header = new ArrayList<>(List.of("point"));
    header.addAll(keys);
    header.addAll(names);
    Csv csv = new Csv(out, header);
    for (int index = 0; index < points.size(); index++) {
      List<@Nullable Object> head = new ArrayList<>();
      head.add(index);
      Map<String, Object> parameters = Parameter.mapOf(points.get(index).parameters());
      keys.forEach(key -> head.add(parameters.get(key)));
      for (R row : rows.apply(points.get(index)).toList()) {
        List<@Nullable Object> line = new ArrayList<>(head);
        cells.forEach(cell -> line.add(cell.apply(row)));
        csv.row(line);
      }
    }
  }
}
