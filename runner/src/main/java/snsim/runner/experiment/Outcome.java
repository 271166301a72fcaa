package snsim.runner.experiment;

import snsim.runner.results.Summary;

/** What a study found, and how it was executed. */
public record Outcome(Summary summary, Differences differences, Execution execution) {}
