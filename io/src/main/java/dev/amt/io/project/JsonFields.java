package dev.amt.io.project;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A JSON object that is read strictly: a field that is missing, of the wrong kind or never asked
 * for is an {@link IllegalArgumentException} that says where it is.
 */
final class JsonFields {
  private final Map<String, Object> unread = new LinkedHashMap<>();

  private JsonFields() {}

  /** Reads the object at whose start the parser stands. */
  static JsonFields parse(JsonParser json) throws IOException {
    JsonFields fields = new JsonFields();
    for (String name = json.nextFieldName(); name != null; name = json.nextFieldName()) {
      json.nextToken();
      fields.unread.put(name, value(json));
    }
    return fields;
  }

  private static Object value(JsonParser json) throws IOException {
    return switch (json.currentToken()) {
      case START_OBJECT -> parse(json);
      case START_ARRAY -> {
        List<Object> items = new ArrayList<>();
        while (json.nextToken() != JsonToken.END_ARRAY) {
          items.add(value(json));
        }
        yield items;
      }
      case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> json.getDoubleValue();
      case VALUE_TRUE, VALUE_FALSE -> json.getBooleanValue();
      case VALUE_STRING -> json.getText();
      default -> JsonToken.VALUE_NULL;
    };
  }

  /** Makes something of this object, which must use every field. */
  <T> T as(Function<JsonFields, T> read) {
    T result = read.apply(this);
    if (!unread.isEmpty()) {
      throw new IllegalArgumentException("\"" + names().get(0) + "\" is no known field");
    }
    return result;
  }

  List<String> names() {
    return List.copyOf(unread.keySet());
  }

  /** Reads a field that may be absent. */
  <T> Optional<T> optional(String name, Function<String, T> read) {
    return unread.containsKey(name) ? Optional.of(read.apply(name)) : Optional.empty();
  }

  String text(String name) {
    return kind(name, unread.remove(name), String.class, "a text");
  }

  boolean flag(String name) {
    return kind(name, unread.remove(name), Boolean.class, "true or false");
  }

  double number(String name) {
    return number(name, unread.remove(name));
  }

  double number(String name, double least, double most) {
    double number = number(name);
    if (!(number >= least && number <= most)) {
      throw new IllegalArgumentException("\"" + name + "\" cannot be " + number);
    }
    return number;
  }

  int whole(String name) {
    double number = number(name);
    if (number != (int) number) {
      throw new IllegalArgumentException("\"" + name + "\" must be a whole number");
    }
    return (int) number;
  }

  <T extends Enum<T>> T constant(String name, T[] constants) {
    String text = text(name);
    return Arrays.stream(constants)
        .filter(constant -> constant.name().equalsIgnoreCase(text))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException("\"" + name + "\" cannot be " + text));
  }

  double[] numbers(String name) {
    return items(name).stream().mapToDouble(item -> number(name, item)).toArray();
  }

  <T> T object(String name, Function<JsonFields, T> read) {
    return inside("\"" + name + "\"", unread.remove(name), read);
  }

  <T> List<T> list(String name, Function<JsonFields, T> read) {
    List<T> all = new ArrayList<>();
    for (Object item : items(name)) {
      all.add(inside("item " + (all.size() + 1) + " of \"" + name + "\"", item, read));
    }
    return all;
  }

  private List<?> items(String name) {
    return kind(name, unread.remove(name), List.class, "a list");
  }

  private static <T> T inside(String place, @Nullable Object value, Function<JsonFields, T> read) {
    if (!(value instanceof JsonFields fields)) {
      throw new IllegalArgumentException(
          place + (value == null ? " is missing" : " must be an object"));
    }
    try {
      return fields.as(read);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(place + ": " + e.getMessage(), e);
    }
  }

  private static double number(String name, @Nullable Object value) {
    return kind(name, value, Double.class, "a number");
  }

  private static <T> T kind(String name, @Nullable Object value, Class<T> type, String kind) {
    if (value == null || !type.isInstance(value)) {
      throw new IllegalArgumentException(
          "\"" + name + (value == null ? "\" is missing" : "\" must be " + kind));
    }
    return type.cast(value);
  }
}
