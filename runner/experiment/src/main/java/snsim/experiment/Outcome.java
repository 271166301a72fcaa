package snsim.experiment;

import java.util.List;
import snsim.experiment.results.Summary;

/** What a study found, how it was executed, and the requests of its traces. */
public record Outcome(
    Summary summary, Differences differences, Execution execution, List<ReplayedRun> replayed) {}
