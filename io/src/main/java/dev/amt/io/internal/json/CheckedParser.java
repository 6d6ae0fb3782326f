package dev.amt.io.internal.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.util.JsonParserDelegate;
import dev.amt.io.FileLimits;
import java.io.IOException;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Refuses a value of the wrong kind, which the binding would take for 0, and counts the notes as
 * they come.
 */
final class CheckedParser extends JsonParserDelegate {
  private static final Set<String> LISTS_OF_NOTES = Set.of("notes", "drums");

  private final boolean exact;

  /** Unless it is exact, it rounds where a whole number is due, and limits the notes. */
  CheckedParser(JsonParser json, boolean exact) {
    super(json);
    this.exact = exact;
  }

  /** The line and the field at which it stands. */
  String place() {
    JsonStreamContext field = getParsingContext();
    while (!field.hasCurrentName() && !field.inRoot()) {
      field = field.getParent();
    }
    return "line "
        + currentTokenLocation().getLineNr()
        + (field.inRoot() ? ": it" : ": \"" + field.getCurrentName() + "\"");
  }

  @Override
  public @Nullable JsonToken nextToken() throws IOException {
    JsonStreamContext list = getParsingContext();
    JsonToken next = super.nextToken();
    if (!exact
        && list.inArray()
        && next == JsonToken.START_OBJECT
        && LISTS_OF_NOTES.contains(String.valueOf(list.getParent().getCurrentName()))) {
      FileLimits.check(list.getEntryCount(), FileLimits.NOTES, "notes");
    }
    return next;
  }

  @Override
  public double getValueAsDouble() throws IOException {
    expect(currentToken().isNumeric() && Double.isFinite(getDoubleValue()), "a number");
    return getDoubleValue();
  }

  @Override
  public long getValueAsLong() throws IOException {
    double number = getValueAsDouble();
    expect(!exact || number == Math.rint(number), "a whole number");
    return Math.round(number);
  }

  @Override
  public int getValueAsInt() throws IOException {
    long number = getValueAsLong();
    expect(number == (int) number, "a smaller number");
    return (int) number;
  }

  @Override
  public @Nullable String getValueAsString() throws IOException {
    expect(currentToken().isScalarValue(), "a text");
    return super.getValueAsString();
  }

  @Override
  public boolean getValueAsBoolean() throws IOException {
    expect(getText().equals("true") || getText().equals("false"), "true or false");
    return super.getValueAsBoolean();
  }

  private void expect(boolean met, String kind) throws IOException {
    if (!met) {
      throw new IOException(place() + " must be " + kind);
    }
  }
}
