package snsim.cli.command;

import picocli.CommandLine.Command;

/** Groups the benchmarks of the kernel. */
@Command(
    name = "bench",
    description = "Measures the kernel's speed.",
    subcommands = PholdCommand.class)
public final class BenchCommand {}
