package snsim.cluster;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import snsim.control.registry.Policies;
import snsim.experiment.run.RunWatcher;

/**
 * How a command wants its runs carried out on a cluster.
 *
 * @param plugins the jars that the policies came from, for local workers to load
 * @param partitions more than 1 splits each run; otherwise workers get whole runs
 * @param jobs the most runs at a time; null for as many as the workers have room for
 * @param watcher sees each run between its steps, which this JVM drives unless nobody watches
 * @param log takes lines for the user: joins, losses and warnings
 */
public record ClusterWork(
    Policies policies,
    List<Path> plugins,
    int partitions,
    @Nullable Integer jobs,
    RunWatcher watcher,
    Consumer<String> log) {}
