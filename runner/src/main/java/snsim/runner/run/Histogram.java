package snsim.runner.run;

/**
 * Response times in HdrHistogram's buckets. Only the buckets in use are kept.
 *
 * @param nanos the least value of each bucket, ascending
 */
public record Histogram(long[] nanos, long[] counts) {}
