package snsim.workload.trace;

import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.LongBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Gathers rows in a temporary file, and sorts them there by class, time and line. The file is
 * mapped, so the operating system pages it and the heap holds only the packed result.
 */
final class RowSpool implements AutoCloseable {
  /** The rows that fit in one memory mapping of 2 GiB, rounded down. */
  static final int MOST_ROWS = 50_000_000;

  private static final int LONGS_PER_ROW = 4;
  private static final int CLASS_SHIFT = 48;
  private static final int TIME = 0;
  private static final int CLASS_AND_LINE = 1;

  private final FileChannel file;
  private final DataOutputStream out;
  private final int[] counts;
  private int total;

  RowSpool(int classes) throws IOException {
    file =
        FileChannel.open(
            Files.createTempFile("snsim-trace", ".rows"),
            StandardOpenOption.READ,
            StandardOpenOption.WRITE,
            StandardOpenOption.DELETE_ON_CLOSE);
    out = new DataOutputStream(new BufferedOutputStream(Channels.newOutputStream(file), 1 << 16));
    counts = new int[classes];
  }

  int size() {
    return total;
  }

  void add(int classIndex, long time, long line, long amount, long measured) throws IOException {
    out.writeLong(time);
    out.writeLong((long) classIndex << CLASS_SHIFT | line);
    out.writeLong(amount);
    out.writeLong(measured);
    counts[classIndex]++;
    total++;
  }

  /** Returns each class's rows, with their times counted from the given origin. */
  List<TraceRows> sorted(long origin) throws IOException {
    out.flush();
    LongBuffer rows = file.map(FileChannel.MapMode.READ_WRITE, 0, file.size()).asLongBuffer();
    if (IntStream.range(1, total).anyMatch(row -> compare(rows, row - 1, row) > 0)) {
      it.unimi.dsi.fastutil.Arrays.quickSort(
          0, total, (a, b) -> compare(rows, a, b), (a, b) -> swap(rows, a, b));
    }
    List<TraceRows> packed = new ArrayList<>();
    int start = 0;
    for (int count : counts) {
      int first = start;
      packed.add(
          TraceRows.pack(
              count,
              (row, field) -> {
                long value = rows.get((first + row) * LONGS_PER_ROW + field.ordinal());
                return switch (field) {
                  case TIME -> value - origin;
                  case LINE -> value & ((1L << CLASS_SHIFT) - 1);
                  default -> value;
                };
              }));
      start += count;
    }
    return packed;
  }

  @Override
  public void close() throws IOException {
    file.close();
  }

  private static int compare(LongBuffer rows, int a, int b) {
    long oneLine = rows.get(a * LONGS_PER_ROW + CLASS_AND_LINE);
    long otherLine = rows.get(b * LONGS_PER_ROW + CLASS_AND_LINE);
    int byTime =
        Long.compare(rows.get(a * LONGS_PER_ROW + TIME), rows.get(b * LONGS_PER_ROW + TIME));
    boolean sameClass = oneLine >>> CLASS_SHIFT == otherLine >>> CLASS_SHIFT;
    return sameClass && byTime != 0 ? byTime : Long.compare(oneLine, otherLine);
  }

  private static void swap(LongBuffer rows, int a, int b) {
    for (int i = 0; i < LONGS_PER_ROW; i++) {
      long kept = rows.get(a * LONGS_PER_ROW + i);
      rows.put(a * LONGS_PER_ROW + i, rows.get(b * LONGS_PER_ROW + i));
      rows.put(b * LONGS_PER_ROW + i, kept);
    }
  }
}
