package dev.amt.io.internal.notes;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.amt.engine.Key;
import dev.amt.engine.Note;
import dev.amt.engine.Performance;
import dev.amt.engine.Section;
import dev.amt.engine.TimeSignature;
import dev.amt.engine.Timeline;
import dev.amt.engine.Track;
import dev.amt.engine.midi.MidiDecoder;
import dev.amt.engine.midi.MidiEncoder;
import dev.amt.engine.midi.MidiSink;
import dev.amt.engine.midi.StatedTimeline;
import dev.amt.io.FileLimits;
import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;

/**
 * A standard MIDI file of any type, in seconds by its tempo map. The JDK's reader refuses type 2,
 * and running status after a meta event.
 */
public final class MidiFileParser {

  private static final int META = 0xFF;
  private static final int TRACK_NAME = 0x03;
  private static final int MARKER = 0x06;
  private static final int LYRIC = 0x05;
  private static final int END_OF_TRACK = 0x2F;
  private static final int TEMPO = 0x51;
  private static final int TIME_SIGNATURE = 0x58;
  private static final int KEY_SIGNATURE = 0x59;

  /**
   * A meta event has its type as {@code first}, and its first three bytes as {@code second}; a
   * marker, its index.
   */
  private record Event(long tick, int status, int first, int second) {}

  private final List<Event> events = new ArrayList<>();
  private final List<String> texts = new ArrayList<>();

  /** For each channel, the names of the tracks that use it. */
  private final Map<Integer, Set<String>> names = new HashMap<>();

  private final int division;
  private int notes;

  /** Reads the whole file. */
  public MidiFileParser(byte[] file) throws IOException {
    int start = new String(file, 0, Math.min(file.length, 4096), ISO_8859_1).indexOf("MThd");
    ByteBuffer bytes = ByteBuffer.wrap(file).position(Math.max(0, start));
    try {
      ByteBuffer header = chunk(bytes);
      boolean inTurn = header.getChar() == 2;
      int tracks = header.getChar();
      division = header.getShort();
      if (start < 0 || division == 0 || (division < 0 && (division & 0xFF) == 0)) {
        throw new IOException("the MIDI file is damaged: its header gives no resolution");
      }
      long end = 0;
      for (int track = 1; track <= tracks; ) {
        boolean isTrack = bytes.getInt(bytes.position()) == 0x4D54726B;
        ByteBuffer chunk = chunk(bytes);
        if (isTrack) {
          end = track(chunk, inTurn ? end : 0, track++);
        }
      }
    } catch (BufferUnderflowException | IndexOutOfBoundsException e) {
      throw new IOException("the MIDI file is cut short", e);
    }
    events.sort(Comparator.comparingLong(Event::tick));
  }

  /**
   * Returns a track for each channel that plays, and the timeline that the file states.
   *
   * @param leftOut hears what else it holds that a player would miss
   */
  public Performance performance(boolean pedalHoldsNotes, Consumer<String> leftOut) {
    MidiDecoder decoder = new MidiDecoder(pedalHoldsNotes);
    List<Section> marked = new ArrayList<>();
    MidiLyrics lyrics = new MidiLyrics();
    Performance decoded = decoder.finish(replay(decoder, marked, lyrics));
    List<MidiDecoder.ChannelNotes> channels = decoder.channels();
    List<Track> tracks = ChannelRoles.tracks(channels, names);

    if (events.stream().anyMatch(event -> event.status == 0xF0)) {
      leftOut.accept("the system exclusive messages");
    }
    decoder.leftOut().forEach(leftOut);
    if (!MidiEncoder.channelsOf(tracks)
        .equals(channels.stream().map(one -> one.number() - 1).toList())) {
      leftOut.accept("the numbers of the channels");
    }
    Performance played = lyrics.onto(decoded.withTracks(tracks));
    return played.withTimeline(Markers.added(marked, timeline(played.notes(), played.drums())));
  }

  /** Sends the channel messages in time order, and returns when the file ends. */
  private double replay(MidiSink sink, List<Section> marked, MidiLyrics lyrics) {
    int frames = -(division >> 8);
    double tickSeconds =
        division > 0 ? 0.5 / division : 1 / (frames == 29 ? 29.97 : frames) / (division & 0xFF);
    double seconds = 0;
    long tick = 0;
    for (Event event : events) {
      seconds += (event.tick - tick) * tickSeconds;
      tick = event.tick;
      if (event.status < 0xF0) {
        sink.message(event.status, event.first, event.second, seconds);
      } else if (isMeta(event, MARKER) && !texts.get(event.second).isBlank()) {
        marked.add(new Section(texts.get(event.second), seconds));
      } else if (isMeta(event, LYRIC)) {
        lyrics.add(seconds, texts.get(event.second));
      } else if (division > 0 && isMeta(event, TEMPO) && event.second > 0) {
        tickSeconds = event.second * 1e-6 / division;
      }
    }
    return seconds;
  }

  /** What it states of its notes; nothing if it counts frames, or a metre cannot be written. */
  private Timeline timeline(List<Note> pitched, List<Note> drums) {
    NavigableMap<Double, Double> tempi = new TreeMap<>();
    NavigableMap<Double, TimeSignature> metres = new TreeMap<>();
    NavigableMap<Double, Key> keys = new TreeMap<>();
    try {
      for (Event event : events) {
        double quarters = (double) event.tick / division;
        int top = event.second >> 16;
        int next = (event.second >> 8) & 0xFF;
        if (isMeta(event, TEMPO) && event.second > 0) {
          tempi.put(quarters, 60e6 / event.second);
        } else if (isMeta(event, TIME_SIGNATURE)) {
          metres.put(quarters, new TimeSignature(top, 1 << Math.min(next, 16)));
        } else if (isMeta(event, KEY_SIGNATURE) && Math.abs((byte) top) <= 7) {
          keys.put(quarters, new Key((byte) top, next == 1 ? Key.Mode.MINOR : Key.Mode.MAJOR));
        }
      }
      return division > 0 ? StatedTimeline.of(tempi, metres, keys, pitched, drums) : Timeline.EMPTY;
    } catch (IllegalArgumentException e) {
      return Timeline.EMPTY;
    }
  }

  private static boolean isMeta(Event event, int type) {
    return event.status == META && event.first == type;
  }

  private static ByteBuffer chunk(ByteBuffer bytes) {
    bytes.getInt();
    return take(bytes, bytes.getInt());
  }

  private static ByteBuffer take(ByteBuffer bytes, int length) {
    ByteBuffer part = bytes.slice(bytes.position(), length);
    bytes.position(bytes.position() + length);
    return part;
  }

  /** Returns the tick at which the track ends. */
  private long track(ByteBuffer bytes, long start, int number) throws IOException {
    long tick = start;
    int running = 0;
    String name = "";
    Set<Integer> channels = new HashSet<>();
    while (bytes.hasRemaining()) {
      tick += number(bytes);
      int status = bytes.get(bytes.position()) < 0 ? bytes.get() & 0xFF : running;
      if (status == META || status == 0xF0 || status == 0xF7) {
        int type = status == META ? bytes.get() & 0xFF : 0;
        ByteBuffer data = take(bytes, number(bytes));
        int head = 0;
        boolean words = type == MARKER || type == LYRIC;
        if (words) {
          head = texts.size();
          texts.add(type == MARKER ? text(data) : StandardCharsets.UTF_8.decode(data).toString());
        } else if (type == TRACK_NAME && name.isEmpty()) {
          name = text(data);
        }
        for (int i = 0; i < 3 && !words; i++) {
          head = (head << 8) | (data.hasRemaining() ? data.get() & 0xFF : 0);
        }
        add(new Event(tick, status, type, head));
        if (type == END_OF_TRACK) {
          break;
        }
      } else if (status == 0) {
        throw new IOException(
            "the MIDI file is damaged: track " + number + " starts with data and no command");
      } else if (status > 0xF0) {
        // Clock and song position, which some recorders store as they came.
        take(bytes, status == 0xF2 ? 2 : status == 0xF1 || status == 0xF3 ? 1 : 0);
      } else {
        running = status;
        channels.add((status & 0x0F) + 1);
        int first = bytes.get() & 0x7F;
        add(new Event(tick, status, first, (status & 0xE0) == 0xC0 ? 0 : bytes.get() & 0x7F));
      }
    }
    // The first track is named after the piece.
    for (int channel : channels) {
      names
          .computeIfAbsent(channel, unused -> new HashSet<>())
          .add(number == 1 && channels.size() > 1 ? "" : name);
    }
    return tick;
  }

  private static String text(ByteBuffer data) {
    byte[] bytes = new byte[data.remaining()];
    data.get(bytes);
    return new String(bytes, StandardCharsets.UTF_8).replaceAll("\\p{Cc}", " ").strip();
  }

  private void add(Event event) throws IOException {
    events.add(event);
    notes += (event.status & 0xF0) == 0x90 && event.second > 0 ? 1 : 0;
    FileLimits.check(notes, FileLimits.NOTES, "notes");
    FileLimits.check(events.size(), FileLimits.MIDI_EVENTS, "MIDI events");
  }

  private static int number(ByteBuffer bytes) {
    int number = 0;
    byte next;
    do {
      next = bytes.get();
      number = ((number << 7) | (next & 0x7F)) & 0x0FFF_FFFF;
    } while (next < 0);
    return number;
  }
}
