package snsim.experiment.results;

import java.util.Map;

/**
 * How evenly the classes suffer from sharing the machine (Mehta and DeWitt, VLDB 1993). A class's
 * ratio is its mean response time over its stand-alone time.
 *
 * @param standAloneSeconds each class's mean response time with one request at a time
 * @param deviation the standard deviation of the ratios; 0 is perfectly fair
 * @param meanChange the mean ratio less 1, so 0.5 is 50% slower than alone
 */
public record Fairness(
    Map<String, Double> standAloneSeconds, Estimate deviation, Estimate meanChange) {}
