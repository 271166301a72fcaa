package snsim.live;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import snsim.live.http.RefusedRequest;

/** Reads the bodies of requests. */
final class RequestBodies {
  private static final ObjectMapper MAPPER =
      new ObjectMapper().enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

  private static final Pattern INCLUDE = Pattern.compile("(?<![\"\\w.-])include(?![\\w.-])");

  private RequestBodies() {}

  /** Reads a shift's settings. */
  static List<String> settings(byte[] body) {
    String expected = "{\"set\": [\"KEY=VALUE\", ...]}";
    JsonNode set = onlyField(body, "set", expected);
    if (!set.isArray() || set.isEmpty() || !set.valueStream().allMatch(JsonNode::isTextual)) {
      throw mistake(expected);
    }
    List<String> settings = set.valueStream().map(JsonNode::asText).toList();
    // A client may steer the run, but not have it read this machine's files.
    if (settings.stream().anyMatch(INCLUDE.asPredicate())) {
      throw new RefusedRequest(RefusedRequest.BAD_REQUEST, "a live shift cannot include a file");
    }
    return settings;
  }

  /** Reads a pace; infinite for none. */
  static double pace(byte[] body) {
    String expected = "{\"pace\": X} with X above 0, or null for no limit";
    JsonNode pace = onlyField(body, "pace", expected);
    if (pace.isNull()) {
      return Double.POSITIVE_INFINITY;
    }
    if (!pace.isNumber() || pace.asDouble() <= 0) {
      throw mistake(expected);
    }
    return pace.asDouble();
  }

  private static JsonNode onlyField(byte[] body, String name, String expected) {
    try {
      JsonNode json = MAPPER.readTree(body);
      if (json.size() != 1 || !json.has(name)) {
        throw mistake(expected);
      }
      return json.get(name);
    } catch (IOException notJson) {
      throw mistake(expected);
    }
  }

  private static RefusedRequest mistake(String expected) {
    return new RefusedRequest(RefusedRequest.BAD_REQUEST, "expected the JSON " + expected);
  }
}
