package snsim.live.http;

import java.util.Optional;
import java.util.concurrent.CompletionStage;

/** What a server serves. Each method may throw a {@link RefusedRequest}, or fail with one. */
public interface HttpRoutes {
  /** Returns a file that holds nothing about the run, and so needs no token. */
  Optional<Reply> asset(String path);

  /** Answers a GET at once. */
  Reply get(String path);

  /** Carries out a POST. */
  CompletionStage<Reply> post(String path, byte[] body);
}
