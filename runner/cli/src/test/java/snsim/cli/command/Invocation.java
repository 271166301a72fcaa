package snsim.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import snsim.cli.Main;
import snsim.cluster.jvm.Jvm;

/** A command that runs on a thread of the test's JVM, which spares a JVM's start. */
final class Invocation {
  private final StringWriter errors = new StringWriter();
  private final CompletableFuture<Integer> exit;

  /** Starts a command whose arguments are the given words, and those in the given arrays. */
  Invocation(Object... words) {
    String[] arguments =
        Stream.of(words)
            .flatMap(word -> word instanceof String[] many ? Stream.of(many) : Stream.of(word))
            .map(String::valueOf)
            .toArray(String[]::new);
    PrintWriter out = new PrintWriter(new StringWriter());
    exit =
        CompletableFuture.supplyAsync(
            () -> Main.execute(out, new PrintWriter(errors, true), arguments),
            task -> new Thread(task).start());
  }

  String errors() {
    return errors.toString();
  }

  Invocation awaitLine(String part) throws InterruptedException {
    Jvm.await(() -> errors().contains(part), this::errors);
    return this;
  }

  /** Waits for the end, and returns what went to standard error. */
  String expectExit(int code) throws InterruptedException {
    Jvm.await(exit::isDone, this::errors);
    assertThat(exit.join()).as(errors()).isEqualTo(code);
    return errors();
  }
}
