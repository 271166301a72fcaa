package snsim.runner.cluster.sweep;

import snsim.runner.cluster.files.ShippedRequest;

/** Asks a worker to carry out a run. It sends notices of progress, and answers with the result. */
public record WholeRun(ShippedRequest request) {}
