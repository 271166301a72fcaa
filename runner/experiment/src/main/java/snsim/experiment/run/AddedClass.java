package snsim.experiment.run;

/**
 * A class that a shift adds. A live shift does so after the run has been queued, so only the run
 * can tell of it.
 *
 * @param standAloneNanos its stand-alone time when it was added; 0 if it has none
 */
public record AddedClass(String name, long standAloneNanos) {}
