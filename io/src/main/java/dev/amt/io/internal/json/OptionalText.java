package dev.amt.io.internal.json;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.jr.ob.api.ReaderWriterProvider;
import com.fasterxml.jackson.jr.ob.api.ValueWriter;
import com.fasterxml.jackson.jr.ob.impl.JSONWriter;
import java.io.IOException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Writes an {@code Optional<String>} as its text or as null: a field that is never left out. */
final class OptionalText extends ReaderWriterProvider implements ValueWriter {
  @Override
  public @Nullable ValueWriter findValueWriter(JSONWriter context, Class<?> type) {
    return type == Optional.class ? this : null;
  }

  @Override
  public void writeValue(JSONWriter context, JsonGenerator json, Object value) throws IOException {
    json.writeString(((Optional<?>) value).map(String.class::cast).orElse(null));
  }

  @Override
  public Class<?> valueType() {
    return Optional.class;
  }
}
