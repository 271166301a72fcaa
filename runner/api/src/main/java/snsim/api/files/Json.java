package snsim.api.files;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import snsim.experiment.results.DecimalText;

/**
 * A JSON object whose fields keep their order, and whose bytes are the same on every JDK and
 * platform. It uses only Jackson's streaming layer, which starts much faster than an object mapper.
 */
public final class Json {
  private static final JsonFactory FACTORY = new JsonFactory();

  private final Map<String, @Nullable Object> fields = new LinkedHashMap<>();

  /** Adds a field: null, a number, text, a boolean, another object, or a list or map of these. */
  public Json put(String key, @Nullable Object value) {
    fields.put(key, value);
    return this;
  }

  /**
   * Adds a field by a path such as {@code utilization.cpu}, making the inner objects if need be.
   */
  public Json putAt(String path, @Nullable Object value) {
    int dot = path.indexOf('.');
    if (dot < 0) {
      return put(path, value);
    }
    Json inner = (Json) fields.computeIfAbsent(path.substring(0, dot), key -> new Json());
    inner.putAt(path.substring(dot + 1), value);
    return this;
  }

  /** Adds all the fields of another object. */
  public Json putAll(Json other) {
    fields.putAll(other.fields);
    return this;
  }

  /** Returns the object indented, with a line end after it. */
  public String indented() {
    return indented(this);
  }

  /** Returns any value that a field may have, indented likewise. */
  public static String indented(Object value) {
    DefaultIndenter indenter = new DefaultIndenter("  ", "\n");
    Separators separators =
        Separators.createDefaultInstance()
            .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
            .withObjectEmptySeparator("")
            .withArrayEmptySeparator("");
    DefaultPrettyPrinter layout = new DefaultPrettyPrinter(separators);
    return text(value, layout.withObjectIndenter(indenter).withArrayIndenter(indenter)) + "\n";
  }

  /** Returns the object on one line. */
  @Override
  public String toString() {
    return text(this, null);
  }

  private static String text(Object value, @Nullable DefaultPrettyPrinter layout) {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = FACTORY.createGenerator(text)) {
      write(json.setPrettyPrinter(layout), value);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  private static void write(JsonGenerator json, @Nullable Object value) throws IOException {
    if (value instanceof Json object) {
      write(json, object.fields);
    } else if (value instanceof Map<?, ?> map) {
      json.writeStartObject();
      for (Map.Entry<?, ?> field : map.entrySet()) {
        json.writeFieldName(field.getKey().toString());
        write(json, field.getValue());
      }
      json.writeEndObject();
    } else if (value instanceof List<?> list) {
      json.writeStartArray();
      for (Object element : list) {
        write(json, element);
      }
      json.writeEndArray();
    } else if (value instanceof Double number) {
      json.writeNumber(Double.isFinite(number) ? DecimalText.of(number) : "null");
    } else {
      json.writeObject(value);
    }
  }
}
