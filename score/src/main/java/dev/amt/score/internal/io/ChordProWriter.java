package dev.amt.score.internal.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.amt.engine.ChordSymbol;
import dev.amt.engine.Key;
import dev.amt.engine.Note;
import dev.amt.engine.Performance;
import dev.amt.engine.Syllable;
import dev.amt.engine.TempoMap;
import dev.amt.score.internal.sheet.NoteValue;
import dev.amt.score.internal.sheet.Sheet;
import dev.amt.score.internal.sheet.TickSpan;
import dev.amt.score.internal.tab.ChordGrips;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Writes a song as ChordPro: words with the chords in them, and bars of chords where nobody sings.
 */
public final class ChordProWriter {
  private static final int BARS_PER_LINE = 4;

  /** A syllable and its place in quarters. */
  private record Sung(double at, Syllable syllable) {}

  private final Sheet sheet;
  private final List<List<Sung>> lines = new ArrayList<>();
  private final NavigableMap<Double, ChordSymbol> chords = new TreeMap<>();
  private final StringBuilder text = new StringBuilder();

  /** The place up to which the chords have been written. */
  private double written;

  /** Takes a sheet with all its bars. */
  public ChordProWriter(Performance music, Sheet sheet) {
    this.sheet = sheet;
    TempoMap map = music.timeline().tempoMap().orElseThrow();
    sheet
        .chords()
        .forEach(
            (tick, chord) -> {
              if (chords.isEmpty() || !chords.lastEntry().getValue().equals(chord)) {
                chords.put(quarters(tick), chord);
              }
            });
    boolean open = false;
    for (Note note : music.notes()) {
      if (!note.lyric().text().isEmpty()) {
        Sung sung = new Sung(map.quartersOf(map.beatAt(note.onsetSeconds())), note.lyric());
        List<Sung> line = open ? lines.get(lines.size() - 1) : List.of();
        // Words that were typed under notes have no line ends.
        if (line.isEmpty()
            || (last(line).syllable.kind() != Syllable.Kind.IN_WORD
                && (line.size() > 24 || sung.at - last(line).at > 6))) {
          lines.add(new ArrayList<>());
        }
        lines.get(lines.size() - 1).add(sung);
        open = note.lyric().kind() != Syllable.Kind.ENDS_LINE;
      }
    }
  }

  public void write(OutputStream out) throws IOException {
    heading();
    NavigableMap<Integer, String> sections = new TreeMap<>(sheet.roadmap().marks());
    int start = sheet.bars().get(0).span().start();
    sections.put(
        start,
        sections.isEmpty() || sections.firstKey() > sheet.bars().get(0).span().end()
            ? ""
            : sections.pollFirstEntry().getValue());
    written = quarters(start);
    int end = sheet.bars().get(sheet.bars().size() - 1).span().end();
    int next = 0;
    for (Map.Entry<Integer, String> section : sections.entrySet()) {
      double until =
          quarters(Objects.requireNonNullElse(sections.higherKey(section.getKey()), end));
      String label = section.getValue();
      String kind =
          Stream.of("verse", "chorus", "bridge")
              .filter(label.toLowerCase(Locale.ROOT)::startsWith)
              .findFirst()
              .orElse("");
      text.append('\n');
      directive(kind.isEmpty() ? "comment" : "start_of_" + kind, label);
      // A line that starts with a pickup belongs to the section in which most of it is sung.
      for (;
          next < lines.size()
              && (until == quarters(end)
                  || lines.get(next).get(lines.get(next).size() / 2).at < until - 0.6);
          next++) {
        List<Sung> line = lines.get(next);
        bars(line.get(0).at + 0.6);
        double following =
            next + 1 < lines.size() ? lines.get(next + 1).get(0).at - 0.4 : Double.MAX_VALUE;
        words(
            line,
            Math.min(
                following,
                Math.max(last(line).at + 0.6, Math.min(until, barEnd(last(line).at + 3)))));
      }
      bars(until);
      if (!kind.isEmpty()) {
        text.append("{end_of_").append(kind).append("}\n");
      }
    }
    out.write(text.toString().getBytes(UTF_8));
  }

  private void heading() {
    Sheet.Bar first = sheet.bars().get(0);
    directive("title", sheet.credits().title());
    directive("artist", sheet.credits().artist());
    Key key = sheet.parts().get(0).transposition().move(first.key());
    directive("key", key.toString().replace(" major", "").replace(" minor", "m"));
    directive("time", first.metre().time().toString());
    directive("tempo", Long.toString(Math.round(first.tempo().orElseThrow())));
    directive("capo", sheet.capo() > 0 ? Integer.toString(sheet.capo()) : "");
    sheet
        .grips()
        .forEach(
            (chord, grip) -> {
              int base = ChordGrips.firstFret(grip);
              directive(
                  "define",
                  chord
                      + " base-fret "
                      + base
                      + " frets "
                      + grip.stream()
                          .map(
                              fret ->
                                  fret < 0
                                      ? "x"
                                      : Integer.toString(fret == 0 ? 0 : fret - base + 1))
                          .collect(Collectors.joining(" ")));
            });
  }

  /**
   * A chord stands before the syllable that is sung with it or just ahead of it, or else between
   * words.
   */
  private void words(List<Sung> line, double until) {
    int start = text.length();
    for (int i = 0; i < line.size(); i++) {
      Sung sung = line.get(i);
      double reach =
          Math.min(
              sung.at + 0.75, i + 1 < line.size() ? (sung.at + 2 * line.get(i + 1).at) / 3 : until);
      String own = take(reach);
      Map.Entry<Double, ChordSymbol> holding = chords.floorEntry(sung.at);
      text.append(
              own.isEmpty() && i == 0 && holding != null && text.charAt(start - 2) == '}'
                  ? "[" + holding.getValue() + "]"
                  : own)
          .append(plain(sung.syllable.text()));
      if (sung.syllable.kind() != Syllable.Kind.IN_WORD) {
        String between = take(i + 1 < line.size() ? line.get(i + 1).at - 0.75 : until);
        text.append(between.isEmpty() ? "" : " " + between).append(i + 1 < line.size() ? " " : "");
      }
    }
    // A line that starts with # would be a remark.
    text.insert(start, text.charAt(start) == '#' ? " " : "").append('\n');
  }

  private String take(double until) {
    String names =
        chords.subMap(written, Math.max(written, until)).values().stream()
            .map(chord -> "[" + chord + "]")
            .collect(Collectors.joining(" "));
    written = Math.max(written, until);
    return names;
  }

  /** Writes the whole bars that are left before a place. */
  private void bars(double until) {
    List<TickSpan> spans =
        sheet.bars().stream()
            .map(Sheet.Bar::span)
            .filter(span -> quarters(span.start()) >= written && quarters(span.end()) <= until)
            .toList();
    for (int i = 0; i < spans.size() && !chords.isEmpty(); i++) {
      String before = i == 0 ? take(quarters(spans.get(0).start())) : "";
      Map.Entry<Double, ChordSymbol> holding = chords.floorEntry(quarters(spans.get(i).start()));
      written = Math.nextUp(quarters(spans.get(i).start()));
      text.append(before.isEmpty() ? "" : before + " ")
          .append("| [")
          .append(holding == null ? ChordSymbol.NONE : holding.getValue())
          .append("] ")
          .append((take(quarters(spans.get(i).end())) + " ").stripLeading())
          .append(i % BARS_PER_LINE == BARS_PER_LINE - 1 || i + 1 == spans.size() ? "|\n" : "");
    }
  }

  private double barEnd(double at) {
    return sheet.bars().stream()
        .mapToDouble(bar -> quarters(bar.span().end()))
        .filter(end -> end >= at)
        .findFirst()
        .orElse(Double.MAX_VALUE);
  }

  private void directive(String name, String value) {
    if (!value.isEmpty()) {
      text.append('{').append(name).append(": ").append(plain(value)).append("}\n");
    }
  }

  /**
   * ChordPro has no escapes, so signs that would be a chord, a directive or markup give way to
   * similar ones.
   */
  private static String plain(String words) {
    return words
        .replaceAll("[\\[{]", "(")
        .replaceAll("[\\]}]", ")")
        .replaceAll("<(?=[\\p{L}/])", "‹")
        .replace('\\', '∖');
  }

  private static Sung last(List<Sung> line) {
    return line.get(line.size() - 1);
  }

  private static double quarters(int tick) {
    return (double) tick / NoteValue.QUARTER;
  }
}
