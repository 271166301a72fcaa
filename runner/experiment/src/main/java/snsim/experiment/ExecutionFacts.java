package snsim.experiment;

import snsim.experiment.run.Telemetry;

/**
 * How a study was executed: all that the scenario does not determine.
 *
 * @param wallSeconds from the first run's first step to the last run's last
 * @param resumedRuns runs taken from an earlier, unfinished attempt; nothing else here counts them
 * @param total the runs' telemetry added up, with the most partitions that any of them had
 */
public record ExecutionFacts(
    double wallSeconds, int runs, int resumedRuns, int workers, Telemetry total) {}
