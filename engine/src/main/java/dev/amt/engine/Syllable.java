package dev.amt.engine;

/**
 * What is sung on a note. "Happy day" on four notes may be typed as {@code Hap-}, {@code py},
 * {@code day} and {@code _}.
 *
 * @param text on one line; empty if the note has no syllable of its own
 */
public record Syllable(String text, Kind kind) {
  /** No word is known. */
  public static final Syllable NONE = new Syllable("", Kind.ENDS_WORD);

  /** The syllable of the note before goes on. */
  public static final Syllable HELD = new Syllable("", Kind.IN_WORD);

  /** What comes after a syllable. */
  public enum Kind {
    /** More of the same word. */
    IN_WORD,
    ENDS_WORD,
    /** A new line of the lyrics. */
    ENDS_LINE
  }

  /** Line breaks and characters that a page cannot hold become spaces. */
  public Syllable {
    text = Credits.printable(text);
    kind = text.isEmpty() && kind == Kind.ENDS_LINE ? Kind.ENDS_WORD : kind;
  }

  /** Reads what {@link #toString} writes. */
  public static Syllable parse(String typed) {
    String text = typed.strip();
    if (text.equals("_") || text.equals("-")) {
      return HELD;
    }
    if (typed.endsWith("\n") || typed.endsWith("\r")) {
      return new Syllable(text, Kind.ENDS_LINE);
    }
    return text.endsWith("-")
        ? new Syllable(text.substring(0, text.length() - 1), Kind.IN_WORD)
        : new Syllable(text, Kind.ENDS_WORD);
  }

  /** Returns this and the next as one, for a note on which both are sung. */
  public Syllable then(Syllable next) {
    return text.isEmpty()
        ? next
        : next.text.isEmpty()
            ? this
            : new Syllable(text + (kind == Kind.IN_WORD ? "" : " ") + next.text, next.kind);
  }

  /** Returns the text, with a hyphen after it in a word, or a line feed at the end of a line. */
  @Override
  public String toString() {
    return equals(HELD)
        ? "_"
        : text + (kind == Kind.IN_WORD ? "-" : kind == Kind.ENDS_LINE ? "\n" : "");
  }
}
