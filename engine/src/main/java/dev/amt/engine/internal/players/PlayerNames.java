package dev.amt.engine.internal.players;

import dev.amt.engine.Pitches;
import dev.amt.engine.Player;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads the names of players as musicians type them: "two flutes, clarinet in A and 2nd horn". */
public final class PlayerNames {
  /** The most players that a text may name. */
  public static final int MOST = 15;

  private static final List<String> COUNTS =
      List.of("one", "two", "three", "four", "five", "six", "seven", "eight");
  private static final List<String> ORDINALS = List.of("first", "second", "third", "fourth");
  private static final List<String> ROMAN = List.of("i", "ii", "iii", "iv");
  private static final List<String> SIZES =
      List.of("solo", "duet", "trio", "quartet", "quintet", "sextet", "septet", "octet");
  private static final List<String> VOICES = List.of("soprano", "alto", "tenor", "bass");
  private static final String KEY = "[a-g]b?";

  // The longest name comes first: "alto sax" is no alto.
  private static final Pattern ENTRY =
      Pattern.compile(
          " ?(?:(?<count>\\d{1,4}|"
              + String.join("|", COUNTS)
              + ") ?x? ?)?"
              + "(?:(?<ordinal>\\d(?:st|nd|rd|th)|"
              + String.join("|", ORDINALS)
              + ") )?"
              + "(?:(?<key>"
              + KEY
              + ") )?"
              + "(?<name>"
              + Stream.concat(
                      Instruments.BY_NAME.keySet().stream(), Instruments.GROUPS.keySet().stream())
                  .sorted(Comparator.comparingInt(String::length).reversed())
                  .collect(Collectors.joining("|"))
              + ")(?:e?s)?"
              + "(?: ?(?<early>\\d\\d?|iv|i{1,3})(?= in ))?"
              + "(?: in (?<in>"
              + KEY
              + "))?"
              + "(?: ?x ?(?<times>\\d{1,4})| (?<size>"
              + String.join("|", SIZES)
              + ")| ?(?<number>\\d\\d?(?! \\w+s\\b))| (?<roman>iv|i{1,3}))?(?= |$)");

  /**
   * One player as typed.
   *
   * @param key "Bb", or empty for the instrument's usual one
   * @param number 2 for a second violin; 0 if none was typed
   */
  private record Entry(Player instrument, String key, int number) {
    String title() {
      return instrument.name() + (key.isEmpty() ? "" : " in " + key);
    }

    Player numbered(int place) {
      int usual = instrument.transposition();
      int written =
          key.isEmpty()
              ? usual
              : usual + Math.floorMod(5 - usual - Pitches.parse(key + "4"), 12) - 5;
      return new Player(
          title() + (place == 0 ? "" : " " + place),
          instrument.program(),
          instrument.lowestPitch(),
          instrument.usualPitch(),
          instrument.highestPitch(),
          written,
          instrument.staff(),
          instrument.monophonic());
    }
  }

  private PlayerNames() {}

  /** Returns the players, each with a name of its own. */
  public static List<Player> parse(String text) {
    List<Entry> entries = new ArrayList<>();
    // "S, A, T, B" is "SATB".
    String joined = text.replaceAll("[, ]", "");
    for (String item :
        (joined.matches("(?i)s*a*t*b*") ? joined : text)
            .split("(?i)[,;+&/]|\\b(?:and|with)\\b", -1)) {
      entries.addAll(entries(item).orElseThrow(() -> unknown(item)));
    }
    if (entries.isEmpty() || entries.size() > MOST) {
      throw new IllegalArgumentException(
          "players must be 1 to "
              + MOST
              + " names such as violin,viola,cello, or such a number, not '"
              + text
              + "'");
    }
    // Among instruments, a bass is no singer.
    Player singer = named("bass");
    if (entries.stream()
            .noneMatch(
                one ->
                    one.instrument.program() == singer.program() && !one.instrument.equals(singer))
        && entries.stream().anyMatch(one -> !one.instrument.equals(singer))) {
      entries.replaceAll(
          one ->
              one.instrument.equals(singer)
                  ? new Entry(named("double bass"), "", one.number)
                  : one);
    }
    Map<String, Player> players = new LinkedHashMap<>();
    for (Entry entry : entries) {
      List<Integer> typed =
          entries.stream()
              .filter(other -> other.title().equals(entry.title()))
              .map(Entry::number)
              .toList();
      int place = entry.number;
      while ((place == 0 && typed.size() > 1)
          || (place != entry.number && typed.contains(place))
          || players.containsKey(entry.numbered(place).name())) {
        place++;
      }
      players.put(entry.numbered(place).name(), entry.numbered(place));
    }
    return List.copyOf(players.values());
  }

  /** Returns the one player that a text names, if it does. */
  public static Optional<Player> one(String text) {
    return entry(text).map(entry -> entry.numbered(entry.number));
  }

  /** Returns whether a text means a track: "violins" means "Violin 1" and "Violin 2". */
  public static boolean means(String text, String trackName) {
    return text.strip().equalsIgnoreCase(trackName)
        || entry(text)
            .flatMap(
                asked ->
                    entry(trackName)
                        .filter(
                            track ->
                                (asked.instrument.equals(track.instrument)
                                        || (asked.instrument.equals(named("bass"))
                                            && track.instrument.equals(named("double bass"))))
                                    && (asked.key.isEmpty() || asked.key.equals(track.key))
                                    && (asked.number == 0
                                        || asked.number == Math.max(1, track.number))))
            .isPresent();
  }

  private static Optional<Entry> entry(String text) {
    return Optional.of(text)
        .filter(any -> any.chars().anyMatch(Character::isLetter))
        .flatMap(PlayerNames::entries)
        .filter(all -> all.size() == 1)
        .map(all -> all.get(0));
  }

  private static Optional<List<Entry>> entries(String item) {
    String text =
        item.toLowerCase(Locale.ROOT)
            .replaceAll("[\\s._()]+|(?<=\\S)-", " ")
            .replaceAll(" +", " ")
            .strip()
            .replaceAll(" ?flat|♭", "b")
            .replace("saxophone", "sax")
            .replace("woodwind", "wind")
            .replaceAll("\\bduo\\b", "duet")
            .replaceAll("^([satb]+) choir$", "$1");
    if (text.matches("\\d{1,4}") || SIZES.contains(text)) {
      text = SIZES.contains(text) ? "player " + text : text + " players";
    } else if (text.matches("(?=..)s{0,4}a{0,4}t{0,4}b{0,4}")) {
      text =
          text.chars()
              .mapToObj(letter -> VOICES.get("satb".indexOf(letter)))
              .collect(Collectors.joining(" "));
    }
    List<Entry> entries = new ArrayList<>();
    Matcher match = ENTRY.matcher(text);
    for (int at = 0; at < text.length(); at = match.end()) {
      if (!match.region(at, text.length()).lookingAt()) {
        return Optional.empty();
      }
      String group = Instruments.GROUPS.get(match.group("name"));
      List<Entry> each =
          group == null ? List.of(entry(match)) : entries(group.replace(",", "")).orElseThrow();
      int count = first(match, "count", "times", "size").map(PlayerNames::number).orElse(1);
      Collections.nCopies(count, each).forEach(entries::addAll);
    }
    return Optional.of(entries);
  }

  private static Entry entry(Matcher match) {
    Player instrument = named(match.group("name"));
    // A tuba in Bb reads concert pitch.
    String key =
        first(match, "key", "in")
            .filter(any -> instrument.transposition() % 12 != 0)
            .map(name -> Character.toUpperCase(name.charAt(0)) + name.substring(1))
            .orElse("");
    return new Entry(
        instrument,
        key,
        first(match, "ordinal", "early", "number", "roman").map(PlayerNames::number).orElse(0));
  }

  private static Optional<String> first(Matcher match, String... groups) {
    return Arrays.stream(groups).map(match::group).filter(Objects::nonNull).findFirst();
  }

  private static int number(String word) {
    return Character.isDigit(word.charAt(0))
        ? Integer.parseInt(word.replaceAll("\\D", ""))
        : 1
            + Stream.of(COUNTS, ORDINALS, ROMAN, SIZES)
                .mapToInt(words -> words.indexOf(word))
                .max()
                .orElseThrow();
  }

  private static Player named(String name) {
    return Objects.requireNonNull(Instruments.BY_NAME.get(name));
  }

  private static IllegalArgumentException unknown(String item) {
    return new IllegalArgumentException(
        "there is no player '"
            + item.strip()
            + "'; give a number, or some of "
            + Instruments.BY_NAME.values().stream()
                .distinct()
                .map(player -> player.name().toLowerCase(Locale.ROOT))
                .collect(Collectors.joining(", "))
            + "; or a group: SATB, "
            + String.join(", ", Instruments.GROUPS.keySet()));
  }
}
