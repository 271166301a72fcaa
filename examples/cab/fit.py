#!/usr/bin/env python3
"""Adds a column of fitted demands to a log of the Cloud Analytics Benchmark.

Usage: fit.py LOG.csv > demands.csv

Only queries that ended in the first half hour are used. The warehouse is taken to run up to
`streams` queries at full speed and to share its time equally among more. That turns each measured
duration into a demand, which is fitted, for each query, as a power of the tenant's scale factor.
The number of streams is the one that leaves the least unexplained.
"""
import csv
import math
import statistics
import sys
from collections import defaultdict

TRAINING_MS = 1_800_000


def in_server(row):
    end = int(row["relative_start"]) + int(row["query_duration_with_queue"])
    return end - int(row["query_duration"]), end


def service_clock(rows, streams):
    """Maps each start and end to the service that an ever-present query would have had by then."""
    changes = sorted(change for row in rows for change in zip(in_server(row), (1, -1)))
    clock, served, running, before = {}, 0.0, 0, 0
    for time, step in changes:
        served += (time - before) * min(1, streams / max(1, running))
        clock[time], running, before = served, running + step, time
    return clock


def fit(rows, streams):
    """Returns each query's (factor, exponent), and the root mean square of the log residuals."""
    clock = service_clock([row for row in rows if in_server(row)[0] < TRAINING_MS], streams)
    samples = defaultdict(list)
    for row in rows:
        start, end = in_server(row)
        if end < TRAINING_MS:
            demand = int(row["warehouse_size"]) * (clock[end] - clock[start])
            samples[row["query_id"]].append((math.log(int(row["scale_factor"])), math.log(demand)))
    laws, residuals = {}, []
    for query, points in samples.items():
        exponent, intercept = statistics.linear_regression(*zip(*points))
        residuals += [y - intercept - exponent * x for x, y in points]
        # The factor keeps the query's total demand, which a fit of logarithms would understate.
        total = sum(math.exp(y) for _, y in points)
        laws[query] = total / sum(math.exp(exponent * x) for x, _ in points), exponent
    return laws, math.sqrt(statistics.fmean(r * r for r in residuals))


def main(path):
    with open(path, newline="") as log:
        rows = list(csv.DictReader(log))
    fits = {streams: fit(rows, streams) for streams in range(1, 17)}
    streams = min(fits, key=lambda each: fits[each][1])
    laws, residual = fits[streams]
    print(f"machine.cpu.count = {streams}; log residual {residual:.2f}", file=sys.stderr)
    out = csv.DictWriter(sys.stdout, [*rows[0], "demand_ms"])
    out.writeheader()
    for row in rows:
        factor, exponent = laws[row["query_id"]]
        out.writerow({**row, "demand_ms": round(factor * int(row["scale_factor"]) ** exponent)})


if __name__ == "__main__":
    main(sys.argv[1])
