package dev.amt.score.internal.lyrics;

import io.github.nianna.api.Hyphenator;
import io.github.nianna.api.HyphenatorProperties;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToLongFunction;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Splits words into sung syllables. TeX's patterns say where, but they are made for the ends of
 * lines and leave words such as "over" whole, so the vowels say how many there are.
 */
final class Syllabifier {
  private static final String PATTERNS =
      "/org/daisy/dotify/hyphenator/impl/resource-files/utf8/hyph-%s.tex";
  private static final String ENGLISH = "en-us";

  /** The languages that have patterns, each with its commonest words. */
  private static final NavigableMap<String, Set<String>> LANGUAGES =
      new TreeMap<>(
          Map.of(
              ENGLISH,
              Set.of("the", "you", "and", "i", "to", "my", "it", "of", "we", "your", "is", "that"),
              "de-1996",
              Set.of(
                  "und", "ich", "die", "der", "das", "nicht", "ist", "ein", "wir", "mich", "mein"),
              "es",
              Set.of("el", "y", "los", "que", "yo", "las", "por", "mi", "es", "en", "tu"),
              "it",
              Set.of("che", "di", "il", "non", "per", "e", "io", "sono", "ti", "è", "mi"),
              "pt",
              Set.of("não", "eu", "você", "que", "o", "um", "meu", "é", "em", "do", "da")));

  private static final String VOWEL = "[aeiouyæøœаеиоуыэюяієαεηιουω]";

  /** A part of a word that is split on its own: letters, or one sign of a script of syllables. */
  private static final Pattern PIECE =
      Pattern.compile(
          "[\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}\\p{IsHangul}][ぁぃぅぇぉゃゅょっァィゥェォャュョッー]*|[\\p{L}\\p{M}'’&&[^\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}\\p{IsHangul}]]+");

  private static final Pattern NUCLEUS = Pattern.compile(VOWEL + "+");

  /** In English, y before a vowel is a consonant, and "-ing" is sung apart. */
  private static final Pattern ENGLISH_NUCLEUS =
      Pattern.compile(
          "(?<=som)e(?=one)|(?<=r)y(?=one)|(?:(?!ings?$)[aeiou]|y(?![aeiou])|(?<=[^aeiou])y(?=e[sd]?$|ing))+|i(?=ngs?$)|(?<=[ds])(?=n't$)");

  /**
   * The e of "time", "hopes", "loved", "lonely" and "every", but not of "table", "roses" or
   * "wanted".
   */
  private static final Pattern SILENT =
      Pattern.compile(
          "(?<![^aeiouylr']l|^mayb)e(?=$|(?<![sczxg]e|[cs]he)s$|(?<![td]e|[^aeiour]re)d$|'(?:s|d|ll|re|ve)$|(?<=ev[e])ry|(?<=eve)nings?$"
              + "|(?<=[aeiou][^aeiou]{1,2}e)(?:ly|ful|less|ness|ment|thing|times?|where|how|day|one|body)(?:'s)?$)|(?<=[gq])ues?$");

  private final Optional<Hyphenator> patterns;
  private final boolean english;

  /** Tells the language from all the words of a song. */
  Syllabifier(List<String> words) {
    List<String> bare =
        words.stream().map(word -> word.toLowerCase(Locale.ROOT).replaceAll("\\P{L}", "")).toList();
    ToLongFunction<Set<String>> uses = common -> bare.stream().filter(common::contains).count();
    Map.Entry<String, Set<String>> likeliest =
        Collections.max(
            LANGUAGES.entrySet(),
            Comparator.comparingLong(one -> uses.applyAsLong(one.getValue())));
    boolean known = uses.applyAsLong(likeliest.getValue()) > 0.08 * words.size();
    english =
        known
            ? likeliest.getKey().equals(ENGLISH)
            : bare.stream().allMatch(word -> word.matches("[a-z]*"));
    patterns =
        english || known
            ? Optional.of(load(english ? ENGLISH : likeliest.getKey()))
            : Optional.empty();
  }

  private static Hyphenator load(String language) {
    try (InputStream in =
        Objects.requireNonNull(
            Syllabifier.class.getResourceAsStream(PATTERNS.formatted(language)))) {
      String tex = new String(in.readAllBytes(), StandardCharsets.UTF_8).replaceAll("%.*", "");
      int start = tex.indexOf('{', tex.indexOf("\\patterns")) + 1;
      return new Hyphenator(
          List.of(tex.substring(start, tex.indexOf('}', start)).strip().split("\\s+", -1)),
          new HyphenatorProperties(1, 1));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The syllables, joined, are the word. */
  List<String> split(String word) {
    List<Integer> cuts = new ArrayList<>();
    for (Matcher piece = PIECE.matcher(word); piece.find(); ) {
      boolean first = cuts.isEmpty();
      if (first
          || word.charAt(piece.start() - 1) == '-'
          || Character.isLetter(word.charAt(piece.start() - 1))
          || piece.group().charAt(0) >= 0x2E80) {
        cuts.add(first ? 0 : piece.start());
        cuts(piece.group()).forEach(cut -> cuts.add(piece.start() + cut));
      }
    }
    List<String> syllables = new ArrayList<>();
    for (int i = 1; i < cuts.size(); i++) {
      syllables.add(word.substring(cuts.get(i - 1), cuts.get(i)));
    }
    syllables.add(word.substring(cuts.isEmpty() ? 0 : cuts.get(cuts.size() - 1)));
    return syllables;
  }

  private List<Integer> cuts(String letters) {
    StringBuilder lower = new StringBuilder();
    StringBuilder plain = new StringBuilder();
    letters
        .replace('’', '\'')
        .chars()
        .map(Character::toLowerCase)
        .forEach(
            letter -> {
              lower.append((char) letter);
              plain.append(
                  letter == 'й'
                      ? 'j'
                      : Normalizer.normalize(Character.toString(letter), Normalizer.Form.NFD)
                          .charAt(0));
            });
    if (english
        && letters.matches("OK|[^AEIOUY]+A|[^AEIOUY]{2,}|[A-Z]*[^AEIOUY]{5}[A-Z]*")
        && letters.matches("[A-Z]+")) {
      // It is spelled out, as "DNA" is.
      return IntStream.range(1, letters.length()).boxed().toList();
    }
    Set<Integer> known =
        new HashSet<>(
            patterns
                .map(all -> all.hyphenateToken(lower.toString()).hyphenIndexes())
                .orElse(List.of()));
    List<MatchResult> nuclei =
        new ArrayList<>((english ? ENGLISH_NUCLEUS : NUCLEUS).matcher(plain).results().toList());
    for (Matcher silent = SILENT.matcher(plain); english && silent.find(); ) {
      if (nuclei.get(0).start() < silent.start()
          && nuclei.removeIf(vowel -> vowel.start() == silent.start())) {
        known.add(silent.start() + 1);
      }
    }
    if (english) {
      // The patterns know where the first word of "homeward" ends.
      nuclei.removeIf(
          vowel ->
              known.contains(vowel.end())
                  && !known.contains(vowel.start())
                  && !known.contains(vowel.start() - 1)
                  && plain.substring(0, vowel.end()).matches(".*[aeiou][^aeiou]e"));
    }
    known.removeIf(
        at ->
            english
                && at > 0
                && at < plain.length()
                && plain.substring(at - 1, at + 1).matches("wh|ck"));
    known.add(plain.indexOf("n't"));
    List<Integer> cuts = new ArrayList<>();
    for (int i = 0; i < nuclei.size(); i++) {
      MatchResult vowel = nuclei.get(i);
      if (i > 0) {
        int from = nuclei.get(i - 1).end();
        cuts.add(
            IntStream.iterate(vowel.start(), at -> at >= from, at -> at - 1)
                .filter(known::contains)
                .findFirst()
                .orElse(between(plain.substring(from, vowel.start()), vowel.start())));
      }
      IntStream.range(vowel.start() + 1, vowel.end()).filter(known::contains).forEach(cuts::add);
    }
    return cuts;
  }

  /** The last consonant, or a pair such as "th" or "br", starts the next syllable. */
  private static int between(String consonants, int vowel) {
    return vowel
        - (consonants.isEmpty() || consonants.matches("x|ck|w")
            ? 0
            : consonants.matches(".*([bcdfgkpt][lr]|[cpstw]h)") ? 2 : 1);
  }
}
