package dev.amt.app.learn;

import dev.amt.engine.Pitches;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads a list of notes as people type it: "C4 D4", "c#4, Db4", "F sharp 3", "do4 ré4", "C4..C5".
 */
final class NoteNames {
  private static final List<String> SYLLABLES = List.of("do", "re", "mi", "fa", "sol", "la", "si");
  private static final String LETTERS = "cdefgab";
  private static final int[] SEMITONES = {0, 2, 4, 5, 7, 9, 11};
  private static final String WORD_END = "(?![\\p{L}\\p{N}#]|\\.\\d)";
  private static final Pattern NOTE =
      Pattern.compile(
          "(?:(?<key>\\d{2,3})|(?<step>do|re|mi|fa|sol|la|si|[a-g])"
              + "(?:(?<signs>#{1,2}|b{1,2})|[ _-]?(?<word>sharp|flat|natural))?"
              + "(?:[ _-]?(?<octave>\\d))?)"
              + WORD_END);
  private static final Pattern SCALE = Pattern.compile("\\h*(?:\\.{2,3}|to\\b)\\h*");
  private static final Pattern GAP =
      Pattern.compile("(?:[\\h\\v,;|/\"'“”‘’\\[\\]()•*>→–—-]|\\.(?![.\\d]))++");
  private static final Pattern WORD = Pattern.compile("[^\\h\\v,;]{1,20}");

  private NoteNames() {}

  /** Throws {@link IllegalArgumentException} with the word at fault. */
  static List<Integer> parse(String text) {
    List<Integer> pitches = new ArrayList<>();
    List<String> lines = text.lines().toList();
    for (int i = 0; i < lines.size(); i++) {
      try {
        if (!lines.get(i).strip().startsWith("#")) {
          parseLine(plain(lines.get(i)), pitches);
        }
      } catch (IllegalArgumentException e) {
        throw lines.size() == 1
            ? e
            : new IllegalArgumentException("line " + (i + 1) + ": " + e.getMessage(), e);
      }
    }
    if (pitches.isEmpty()) {
      throw new IllegalArgumentException("no notes are named; write them like C4 E4 G4");
    }
    return pitches;
  }

  /** Takes off accents and case, and rewrites the rarer spellings as plain ones. */
  private static String plain(String line) {
    return Normalizer.normalize(line, Normalizer.Form.NFKD)
        .replaceAll("[\\p{M}\\p{Cf}♮]", "")
        .replace('♯', '#')
        .replace('♭', 'b')
        .toLowerCase(Locale.ROOT)
        .replaceAll("\\bmiddle[ -]c\\b(?!#| ?\\d)", "c4")
        .replaceAll("\\b(?:and|then)\\b", ",")
        // As sample libraries name their files. "As" and "Es" are flats in German, and stay errors.
        .replaceAll("\\b([cdfg])s(?=\\d)", "$1#")
        .replaceAll("\\b([a-g])(\\d)(#|b)" + WORD_END, "$1$3$2");
  }

  private static void parseLine(String line, List<Integer> pitches) {
    boolean scale = false;
    int at = 0;
    while (at < line.length()) {
      Matcher dots = SCALE.matcher(line).region(at, line.length());
      Matcher gap = GAP.matcher(line).region(at, line.length());
      Matcher note = NOTE.matcher(line).region(at, line.length());
      if (!pitches.isEmpty() && dots.lookingAt()) {
        scale = true;
        at = dots.end();
      } else if (gap.lookingAt()) {
        at = gap.end();
      } else if (note.lookingAt()) {
        add(note, scale, pitches);
        scale = false;
        at = note.end();
      } else {
        Matcher word = WORD.matcher(line).region(at, line.length());
        throw notANote(word.lookingAt() ? word.group() : line.substring(at));
      }
    }
    if (scale) {
      throw new IllegalArgumentException("a chromatic scale needs its last note, as in C4..C5");
    }
  }

  private static void add(Matcher note, boolean scale, List<Integer> pitches) {
    int pitch = pitch(note, pitches);
    if (pitch < 21 || pitch > 108) {
      throw new IllegalArgumentException(
          "'" + note.group() + "' lies outside A0 to C8 (keys 21 to 108)");
    }
    if (scale) {
      int from = pitches.get(pitches.size() - 1);
      for (int step = 1; step < Math.abs(pitch - from); step++) {
        pitches.add(from + step * Integer.signum(pitch - from));
      }
    }
    pitches.add(pitch);
  }

  private static int pitch(Matcher note, List<Integer> before) {
    if (note.group("key") != null) {
      return Pitches.parse(note.group("key"));
    }
    String step = note.group("step");
    int semitone = SEMITONES[step.length() == 1 ? LETTERS.indexOf(step) : SYLLABLES.indexOf(step)];
    String signs = note.group("signs");
    if (signs != null) {
      semitone += signs.startsWith("#") ? signs.length() : -signs.length();
    }
    semitone += "sharp".equals(note.group("word")) ? 1 : "flat".equals(note.group("word")) ? -1 : 0;
    if (note.group("octave") != null) {
      return 12 * (Integer.parseInt(note.group("octave")) + 1) + semitone;
    }
    if (before.isEmpty()) {
      throw new IllegalArgumentException(
          "the first note, '" + note.group() + "', needs its octave; middle C is C4");
    }
    int previous = before.get(before.size() - 1);
    return previous + Math.floorMod(semitone - previous + 5, 12) - 5;
  }

  private static IllegalArgumentException notANote(String word) {
    String hint = "write notes like C4, F#3 or Bb2, or as MIDI note numbers";
    if (word.matches("(h|[a-h]i?e?s)\\d?")) {
      // In German B means B flat, so a list with one German name cannot be trusted.
      hint = "use English names: B for H, Bb for B, F# for Fis";
    } else if (word.startsWith("+") || word.contains("\uFFFD")) {
      hint = word.startsWith("+") ? "chords need a MIDI file" : "save the file as UTF-8";
    }
    return new IllegalArgumentException("'" + word + "' is not a note; " + hint);
  }
}
