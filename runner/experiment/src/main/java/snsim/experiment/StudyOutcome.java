package snsim.experiment;

import java.util.List;
import snsim.experiment.results.Summary;

/** What a study found, how it was executed, and what became of the requests of its traces. */
public record StudyOutcome(
    Summary summary,
    List<MeasuredPoint> points,
    ExecutionFacts execution,
    List<ReplayedRun> replayed) {}
