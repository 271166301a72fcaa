package snsim.experiment.results;

/**
 * The alternatives of a sweep, ranked by how soon one class settled after a shift.
 *
 * @param phase the phase that the shift begins, counted from 0
 * @param ranked its differences are those of the settling times
 */
public record SettlingComparison(int phase, Comparison ranked) {}
