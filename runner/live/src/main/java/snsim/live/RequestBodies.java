package snsim.live;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import snsim.live.http.RefusedRequest;

/** Reads the bodies of requests. */
final class RequestBodies {
  private static final ObjectMapper MAPPER =
      new ObjectMapper().enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

  private static final Pattern INCLUDE = Pattern.compile("(?<![\"\\w.-])include(?![\\w.-])");

  private RequestBodies() {}

  /**
   * A live shift.
   *
   * @param over the length of its ramp as in a scenario, such as {@code 30s}; null for none
   */
  record ShiftOrder(List<String> sets, @Nullable String over) {}

  /** Reads a shift. The length of a ramp is a time with its unit, or a number of seconds. */
  static ShiftOrder shift(byte[] body) {
    String expected = "{\"set\": [\"KEY=VALUE\", ...]}, and for a ramp also \"over\": \"30s\"";
    JsonNode json = parse(body, expected);
    JsonNode set = json.path("set");
    JsonNode over = json.path("over");
    if (json.size() != (over.isMissingNode() ? 1 : 2)
        || over.isContainerNode()
        || over.isBoolean()) {
      throw mistake(expected);
    }
    if (!set.isArray() || set.isEmpty() || !set.valueStream().allMatch(JsonNode::isTextual)) {
      throw mistake(expected);
    }
    List<String> settings = set.valueStream().map(JsonNode::asText).toList();
    // A client may steer the run, but not have it read this machine's files.
    if (settings.stream().anyMatch(INCLUDE.asPredicate())) {
      throw new RefusedRequest(RefusedRequest.BAD_REQUEST, "a live shift cannot include a file");
    }
    return new ShiftOrder(settings, over.isNumber() ? over.asText() + "s" : over.textValue());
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
    JsonNode json = parse(body, expected);
    if (json.size() != 1 || !json.has(name)) {
      throw mistake(expected);
    }
    return json.get(name);
  }

  private static JsonNode parse(byte[] body, String expected) {
    try {
      return MAPPER.readTree(body);
    } catch (IOException notJson) {
      throw mistake(expected);
    }
  }

  private static RefusedRequest mistake(String expected) {
    return new RefusedRequest(RefusedRequest.BAD_REQUEST, "expected the JSON " + expected);
  }
}
