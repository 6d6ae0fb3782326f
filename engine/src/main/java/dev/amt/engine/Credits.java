package dev.amt.engine;

/**
 * What a piece is called, and who made it. Either is empty if it is not known. Line breaks and
 * characters that a page cannot hold become spaces.
 */
public record Credits(String title, String artist) {
  /** Nothing is known. */
  public static final Credits NONE = new Credits("", "");

  /** Makes one line of each. */
  public Credits {
    title = printable(title);
    artist = printable(artist);
  }

  /** Returns these, with what they lack taken from others. */
  public Credits or(Credits others) {
    return new Credits(
        title.isEmpty() ? others.title : title, artist.isEmpty() ? others.artist : artist);
  }

  static String printable(String text) {
    return text.replaceAll("[\\p{Cc}\\p{Cs}\\p{Zl}\\p{Zp}\\x{FFFE}\\x{FFFF}]", " ").strip();
  }
}
