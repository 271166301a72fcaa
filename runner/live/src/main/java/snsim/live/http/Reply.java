package snsim.live.http;

import java.nio.charset.StandardCharsets;
import snsim.api.files.Json;

/** The body of a successful answer, with its media type. */
public record Reply(String contentType, byte[] body) {
  /** Answers with JSON. */
  public static Reply of(Json json) {
    return new Reply("application/json", (json + "\n").getBytes(StandardCharsets.UTF_8));
  }
}
