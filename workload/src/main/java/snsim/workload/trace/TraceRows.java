package snsim.workload.trace;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.function.IntPredicate;

/**
 * One class's rows of a trace, in order of time and then of line. They are packed into one array of
 * bytes, which is all that another JVM needs in order to replay them.
 */
public final class TraceRows {
  private static final List<TraceField> FIELDS = List.of(TraceField.values());

  /** Gives a field of each row in turn. */
  interface RowSource {
    long get(int row, TraceField field);
  }

  private final byte[] bytes;
  private final int count;
  private final PackedColumn[] columns = new PackedColumn[FIELDS.size()];
  private final int[] offsets = new int[FIELDS.size()];
  private final int rowBytes;

  /** Reads the rows from their {@link #bytes}, which are not copied. */
  public TraceRows(byte[] bytes) {
    this.bytes = bytes;
    ByteBuffer header = ByteBuffer.wrap(bytes);
    count = header.getInt();
    int width = 0;
    for (int i = 0; i < columns.length; i++) {
      columns[i] = PackedColumn.readHeader(header);
      offsets[i] = headerBytes() + width;
      width += columns[i].width();
    }
    rowBytes = width;
  }

  static TraceRows pack(int count, RowSource table) {
    List<PackedColumn> columns =
        FIELDS.stream()
            .map(field -> PackedColumn.fitting(count, row -> table.get(row, field)))
            .toList();
    ByteBuffer out =
        ByteBuffer.allocate(
            headerBytes() + count * columns.stream().mapToInt(PackedColumn::width).sum());
    out.putInt(count);
    columns.forEach(column -> column.writeHeader(out));
    for (int row = 0; row < count; row++) {
      for (TraceField field : FIELDS) {
        columns.get(field.ordinal()).write(table.get(row, field), out);
      }
    }
    return new TraceRows(out.array());
  }

  /** Returns the packed rows themselves, which must not be changed. */
  public byte[] bytes() {
    return bytes;
  }

  /** Returns a copy in which every row comes so much later. */
  TraceRows delayed(long nanos) {
    PackedColumn times = columns[TraceField.TIME.ordinal()];
    ByteBuffer copy = ByteBuffer.wrap(bytes.clone());
    copy.position(Integer.BYTES + TraceField.TIME.ordinal() * PackedColumn.HEADER_BYTES);
    new PackedColumn(times.least() + nanos, times.step(), times.width()).writeHeader(copy);
    return new TraceRows(copy.array());
  }

  long get(int row, TraceField field) {
    return columns[field.ordinal()].read(bytes, offsets[field.ordinal()] + row * rowBytes);
  }

  /** Returns the first row that is not before a time. */
  int firstFrom(long nanos) {
    return search(count, row -> get(row, TraceField.TIME) >= nanos);
  }

  /** Returns the first of some rows from which on a condition holds, or else their count. */
  static int search(int count, IntPredicate reached) {
    int low = 0;
    int high = count;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (!reached.test(middle)) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private static int headerBytes() {
    return Integer.BYTES + FIELDS.size() * PackedColumn.HEADER_BYTES;
  }
}
