package snsim.workload.trace;

import java.nio.file.Path;
import java.util.List;

/**
 * A file that has been read.
 *
 * @param rows those of each class, with their times counted from the origin
 * @param originNanos the log's own start, on its clock
 */
record TraceLog(Path file, List<TraceRows> rows, LogClock clock, long originNanos) {}
