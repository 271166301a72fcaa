package snsim.workload.reader;

import java.util.List;
import snsim.workload.trace.TraceLibrary;

/**
 * A scenario file, read and checked: every point of its sweep.
 *
 * @param text the whole file with its presets, defaults and {@code --set} values. Reading it gives
 *     the same study, and the same text.
 * @param points the sweep's combinations, the last key varying fastest; one if there is no sweep
 * @param warnings what is doubtful, each with its place
 * @param traces the rows of the traces that it names, read when first needed
 */
public record Study(
    String name,
    String text,
    List<SweepPoint> points,
    List<String> warnings,
    TraceLibrary traces) {}
