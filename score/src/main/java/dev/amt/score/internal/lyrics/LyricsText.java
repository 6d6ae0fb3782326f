package dev.amt.score.internal.lyrics;

import dev.amt.engine.Credits;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads LRC or plain text into lines of words. */
public final class LyricsText {
  private static final int MOST_WORDS = 10_000;
  private static final String TIME =
      "\\s*(?:(\\d{1,2}):(?=\\d+:\\d+[.,]))?(\\d{1,4}):(\\d{1,2})(?:[.,:](\\d{1,6}))?\\s*";
  private static final Pattern LINE_TIME = Pattern.compile("\\G\\s*\\[" + TIME + "]");
  private static final Pattern WORD =
      Pattern.compile("[<\\[]" + TIME + "[>\\]]|(?:(?![<\\[]\\d+:\\d)\\S)++|\\S");
  private static final Pattern TAG =
      Pattern.compile(
          "(?i)\\[(ti|ar|al|au|by|re|ve|id|la|lr|length|offset|tool|encoding|#)\\s*:(.*)]");
  private static final String SECTION =
      "(?:pre-?\\s?|post-?\\s?)?(?:chorus|verse|bridge|intro|outro|refrain|hook|interlude|instrumental|solo|ending|coda|strophe|couplet|estribillo)";
  private static final Pattern HEADING =
      Pattern.compile(
          "(?i)(?:\\[[^\\]]{0,20}?|\\((?:repeat )?|)\\b("
              + SECTION
              + "(?: ?\\d+)?)(?:[^\\[\\]]{0,60}]|\\s*:?\\s*(?:\\(?(?:x ?\\d|\\d ?x)\\)?)?\\)?:?)");

  private static final String CHORD =
      "[A-G][#b♯♭]?(?:m|maj|min|dim|aug|sus|add|[#b]?\\d)*+(?:/[A-G][#b♯♭]?)?|N\\.C\\.|\\|";

  /** What ends a line that is sung several times, such as "(x2)". */
  private static final Pattern TIMES =
      Pattern.compile("(?i) [(\\[]?(?:[x×] ?([2-9])|([2-9]) ?[x×])[)\\]]?$");

  /** A word as it was typed, and when it is sung; NaN if that is not said. */
  record Word(String text, double seconds) {}

  /** A line, which is sung between two times; NaN where that is not said. */
  public record Line(List<Word> words, double from, double until, boolean opensStanza) {}

  private final Map<String, String> tags = new HashMap<>();
  private final List<Line> lines = new ArrayList<>();
  private int words;
  private boolean newStanza;

  public LyricsText(String text) {
    List<String> typed = new ArrayList<>();
    for (String line :
        Normalizer.normalize(text, Normalizer.Form.NFC)
            .replaceAll("[\\h\\x{FEFF}\\x{200B}]", " ")
            .split("\\R", -1)) {
      Matcher tag = TAG.matcher(line.strip());
      if (tag.matches()) {
        tags.put(tag.group(1).toLowerCase(Locale.ROOT), tag.group(2).strip());
      } else {
        typed.add(line.replaceAll("\\p{Cc}", " ").strip());
      }
    }
    if (typed.stream().anyMatch(line -> LINE_TIME.matcher(line).lookingAt())) {
      readTimed(typed);
    } else {
      readPlain(withoutChords(typed));
    }
    if (lines.isEmpty()) {
      throw new IllegalArgumentException("it holds no words");
    }
  }

  public List<Line> lines() {
    return lines;
  }

  public Credits credits() {
    return new Credits(tags.getOrDefault("ti", ""), tags.getOrDefault("ar", ""));
  }

  /** A line may have several times. One with none follows the line before, or is a title. */
  private void readTimed(List<String> typed) {
    String stated = tags.getOrDefault("offset", "");
    double early = stated.matches("[+-]?\\d{1,7}") ? Integer.parseInt(stated) / 1000.0 : 0;
    NavigableMap<Double, String> texts = new TreeMap<>();
    List<Double> times = List.of();
    for (String line : typed) {
      List<MatchResult> stamps = LINE_TIME.matcher(line).results().toList();
      String text =
          stamps.isEmpty() ? line : line.substring(stamps.get(stamps.size() - 1).end()).strip();
      times = stamps.isEmpty() ? times : stamps.stream().map(LyricsText::seconds).toList();
      boolean sung =
          !HEADING.matcher(text).matches() && !(stamps.isEmpty() && line.startsWith("#"));
      count(times.size() * text.length() / 20);
      // A second text at one time is a translation.
      times.forEach(
          time ->
              texts.merge(
                  time,
                  sung ? text : "",
                  (old, more) -> stamps.isEmpty() || old.isBlank() ? old + "\n" + more : old));
    }
    words = 0;
    texts.forEach(
        (time, text) -> {
          double until = Objects.requireNonNullElse(texts.higherKey(time), Double.NaN);
          int before = lines.size();
          text.lines()
              .forEach(
                  line ->
                      add(line, lines.size() == before ? time : Double.NaN, time, until, early));
        });
  }

  /**
   * A song sheet has chords over its words. One alone may be a word, unless other lines have more.
   */
  private static List<String> withoutChords(List<String> typed) {
    Predicate<String> chords =
        line -> Stream.of(line.split(" +", -1)).allMatch(word -> word.matches(CHORD));
    return typed.stream().noneMatch(chords.and(line -> line.contains(" ")))
        ? typed
        : typed.stream().filter(chords.negate()).toList();
  }

  /** A heading with no lines under it stands for those that it had before. */
  private void readPlain(List<String> all) {
    // Text that was pasted may have an empty line after every line.
    boolean doubled =
        all.size() > 8
            && IntStream.range(1, all.size())
                .noneMatch(i -> !all.get(i).isEmpty() && !all.get(i - 1).isEmpty());
    List<String> typed =
        IntStream.range(0, all.size())
            .filter(i -> !doubled || i == 0 || !all.get(i).isEmpty() || all.get(i - 1).isEmpty())
            .mapToObj(all::get)
            .toList();
    Map<String, List<String>> stanzas = new HashMap<>();
    List<String> stanza = new ArrayList<>();
    for (int i = 0; i < typed.size(); i++) {
      Matcher heading = HEADING.matcher(typed.get(i));
      newStanza |= heading.matches() || typed.get(i).isEmpty();
      if (heading.matches()) {
        String name = heading.group(1).toLowerCase(Locale.ROOT);
        stanza = new ArrayList<>();
        List<String> before = stanzas.putIfAbsent(name, stanza);
        if (before != null
            && (i + 1 == typed.size()
                || typed.get(i + 1).isEmpty()
                || HEADING.matcher(typed.get(i + 1)).matches())) {
          before.forEach(line -> add(line));
        }
      } else if (!typed.get(i).isEmpty()) {
        stanza.add(typed.get(i));
        add(typed.get(i));
      } else if (!stanza.isEmpty()) {
        stanza = new ArrayList<>();
      }
    }
  }

  private void add(String text) {
    Matcher times = TIMES.matcher(text);
    boolean again = times.find();
    int count =
        again ? Integer.parseInt(Objects.requireNonNullElse(times.group(1), times.group(2))) : 1;
    for (int time = 0; time < count; time++) {
      add(again ? text.substring(0, times.start()) : text, Double.NaN, Double.NaN, Double.NaN, 0);
    }
  }

  /** Signs that stand alone, such as a dash, go with a word. */
  private void add(String text, double start, double from, double until, double early) {
    List<Word> line = new ArrayList<>();
    double at = start;
    String signs = "";
    for (Matcher found = WORD.matcher(text); found.find(); ) {
      if (found.group(2) != null) {
        at = seconds(found);
      } else if (found.group().codePoints().anyMatch(Character::isLetterOrDigit)) {
        line.add(new Word(signs + found.group(), at - early));
        at = Double.NaN;
        signs = "";
        count(1);
      } else if (line.isEmpty()) {
        signs += found.group() + " ";
      } else {
        Word last = line.remove(line.size() - 1);
        line.add(
            new Word(
                last.text + (found.group().matches("[,.;:!?]+") ? "" : " ") + found.group(),
                last.seconds));
      }
    }
    if (!line.isEmpty()) {
      lines.add(new Line(line, from - early, until - early, newStanza));
      newStanza = false;
    }
  }

  private void count(int more) {
    words += more;
    if (words > MOST_WORDS) {
      throw new IllegalArgumentException(
          String.format(Locale.ROOT, "it is past the limit of %,d words", MOST_WORDS));
    }
  }

  private static double seconds(MatchResult time) {
    return 3600.0 * Integer.parseInt(Objects.requireNonNullElse(time.group(1), "0"))
        + 60.0 * Integer.parseInt(time.group(2))
        + Double.parseDouble(time.group(3) + "." + Objects.requireNonNullElse(time.group(4), "0"));
  }
}
