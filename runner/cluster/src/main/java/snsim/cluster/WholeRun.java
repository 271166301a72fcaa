package snsim.cluster;

import snsim.cluster.files.ShippedRequest;

/** Asks a worker to carry out a run. It sends notices of progress, and answers with the result. */
public record WholeRun(ShippedRequest request) {}
