package dev.amt.io.internal.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.PrettyPrinter;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.jr.ob.JSON;
import com.fasterxml.jackson.jr.ob.JSONObjectException;
import com.fasterxml.jackson.jr.ob.JacksonJrExtension;
import com.fasterxml.jackson.jr.ob.api.ExtensionContext;
import dev.amt.io.FileLimits;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads and writes records as JSON. A component is a field of its name, and is left out if it is
 * null. Components are boxed, so that {@link #required} can tell an absent field from a zero.
 *
 * <p>What is wrong with the content is an {@link IllegalArgumentException} that says where. What is
 * past one of the {@link FileLimits} is an {@link IOException}.
 */
public final class Json {
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  .maxDocumentLength((long) FileLimits.JSON_MEGABYTES << 20)
                  .maxTokenCount(FileLimits.JSON_TOKENS)
                  .maxNestingDepth(FileLimits.JSON_DEPTH)
                  .build())
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
          .build();

  private static final JsonFactory ANY_SIZE =
      FACTORY
          .rebuild()
          .streamReadConstraints(
              StreamReadConstraints.builder().maxNestingDepth(FileLimits.JSON_DEPTH).build())
          .build();

  private static final JSON BINDING =
      JSON.builder(FACTORY)
          .enable(JSON.Feature.WRITE_RECORD_FIELDS_IN_DECLARATION_ORDER)
          .register(
              new JacksonJrExtension() {
                @Override
                protected void register(ExtensionContext context) {
                  context.appendProvider(new OptionalText());
                }
              })
          .build();

  private Json() {}

  /** Reads the fields that the type has, and passes over the others. */
  public static <T> T read(Class<T> type, InputStream in) throws IOException {
    return read(type, FACTORY, in, false);
  }

  /** Likewise, in a file of any size: for a type of few fields, which takes no memory. */
  public static <T> T skim(Class<T> type, InputStream in) throws IOException {
    return read(type, ANY_SIZE, in, false);
  }

  /**
   * Refuses what would be lost: a field that the type lacks, or the fraction of a whole number. It
   * takes any size, since what a user has saved must open.
   */
  public static <T> T readWhole(Class<T> type, InputStream in) throws IOException {
    return read(type, ANY_SIZE, in, true);
  }

  private static <T> T read(Class<T> type, JsonFactory factory, InputStream in, boolean whole)
      throws IOException {
    try (CheckedParser json = new CheckedParser(factory.createParser(in), whole)) {
      try {
        T value =
            BINDING
                .with(JSON.Feature.FAIL_ON_UNKNOWN_BEAN_PROPERTY, whole)
                .beanFrom(type, (JsonParser) json);
        if (value == null || json.nextToken() != null) {
          throw new IllegalArgumentException(
              value == null ? "it is empty" : "there is more after its end");
        }
        return value;
      } catch (StreamConstraintsException e) {
        throw new IOException(
            String.format(
                Locale.ROOT,
                "it is past a limit of JSON: %d MB, %,d names and values, nested %d deep",
                FileLimits.JSON_MEGABYTES,
                FileLimits.JSON_TOKENS,
                FileLimits.JSON_DEPTH),
            e);
      } catch (JSONObjectException e) {
        boolean unknown = e.getOriginalMessage().startsWith("Unrecognized");
        throw new IllegalArgumentException(
            json.place() + (unknown ? " is no known field" : " has a value of the wrong kind"), e);
      } catch (JsonProcessingException e) {
        throw new IllegalArgumentException(
            "line " + json.currentLocation().getLineNr() + ": it breaks off or is not valid JSON",
            e);
      }
    }
  }

  /** Writes a record and a line's end, and leaves the stream open. */
  public static void write(Record value, PrettyPrinter layout, OutputStream out)
      throws IOException {
    try (JsonGenerator json = FACTORY.createGenerator(out).setPrettyPrinter(layout)) {
      BINDING.write(value, json);
      json.writeRaw('\n');
    }
  }

  /** Returns the value of a field that must be there. */
  public static <T> T required(@Nullable T value, String field) {
    if (value == null) {
      throw new IllegalArgumentException("\"" + field + "\" is missing");
    }
    return value;
  }

  /** Makes something of each item of a list that must be there, and names an item that is wrong. */
  public static <T, R> List<R> each(@Nullable List<T> items, String field, Function<T, R> make) {
    List<R> made = new ArrayList<>();
    for (T item : required(items, field)) {
      try {
        if (item == null) {
          throw new IllegalArgumentException("it is null");
        }
        made.add(make.apply(item));
      } catch (IllegalArgumentException e) {
        throw new IllegalArgumentException(
            "item " + (made.size() + 1) + " of \"" + field + "\": " + e.getMessage(), e);
      }
    }
    return made;
  }

  /** Returns how a constant is stored. */
  public static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }

  /** Returns the constant that a {@link #word} stands for, in any case. */
  public static <T extends Enum<T>> Optional<T> constant(T[] constants, @Nullable String word) {
    return Stream.of(constants).filter(one -> one.name().equalsIgnoreCase(word)).findFirst();
  }
}
