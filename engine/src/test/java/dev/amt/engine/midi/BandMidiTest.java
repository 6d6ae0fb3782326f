package dev.amt.engine.midi;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.amt.engine.Beat;
import dev.amt.engine.Bend;
import dev.amt.engine.Note;
import dev.amt.engine.Part;
import dev.amt.engine.PedalPress;
import dev.amt.engine.Performance;
import dev.amt.engine.Settings;
import dev.amt.engine.Track;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import javax.sound.midi.InvalidMidiDataException;
import javax.sound.midi.MetaMessage;
import javax.sound.midi.MidiEvent;
import javax.sound.midi.MidiSystem;
import javax.sound.midi.ShortMessage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Parts, drums and beats as MIDI messages and in files. */
class BandMidiTest {
  private static final Performance SONG =
      Performance.of(
          Track.of(Part.MELODY)
              .withNotes(List.of(new Note(1, 1.5, 60, 90, List.of(new Bend(1.25, 100))))),
          Track.of(Part.BASS).withNotes(List.of(new Note(0.75, 2, 36, 80))),
          Track.of(Part.ACCOMPANIMENT)
              .withNotes(List.of(new Note(0.5, 2, 60, 70)))
              .withPedal(List.of(new PedalPress(0.25, 2.5))),
          Track.of(Part.DRUMS).withNotes(List.of(Note.hit(1, 36, 100), Note.hit(1, 42, 60))));

  @Test
  void eachPartHasItsChannelAndProgramAndOnlyTheMelodyBends() {
    assertEquals(
        List.of(
            "0 C0 53",
            "0 C1 33",
            "0 C2 0",
            "0 C9 0",
            "250 B2 64",
            "500 92 60",
            "750 91 36",
            "1000 90 60",
            "1000 99 36",
            "1000 99 42",
            "1050 89 36",
            "1050 89 42",
            "1250 E0 0",
            "1500 80 60",
            "2000 81 36",
            "2000 82 60",
            "2500 B2 64",
            "2500 E0 0"),
        messages(Settings.defaults()));
  }

  @Test
  void aChosenChannelOrMpeMakesOneInstrumentOfTheBand() {
    assertEquals(
        List.of("500 94 60", "750 94 36", "1000 84 60", "1000 94 60", "1500 84 60", "2000 84 36"),
        notes(Settings.defaults().withMidiChannel(5)));
    assertEquals(
        List.of("500 91 60", "750 92 36", "1000 93 60", "1500 83 60", "2000 82 36", "2000 81 60"),
        notes(Settings.defaults().withMpe(true)));
  }

  private static List<String> notes(Settings settings) {
    return messages(settings).stream().filter(one -> one.matches("\\d+ [89].*")).toList();
  }

  /** Milliseconds, status and first data byte, without the declarations of bend ranges. */
  private static List<String> messages(Settings settings) {
    List<String> sent = new ArrayList<>();
    MidiEncoder.replay(
        SONG,
        settings,
        (status, data1, data2, seconds) -> {
          if ((status & 0xF0) != 0xB0 || data1 == 64) {
            sent.add("%d %X %d".formatted(Math.round(1000 * seconds), status, data1));
          }
        });
    return sent;
  }

  @Test
  void noKeyOrPedalHangsOrIsStruckTwiceWhateverHappens() {
    Settings plain = Settings.live().withPedal(true).with("bends", "on");
    List<Settings> choices =
        List.of(
            plain,
            plain.with("preset", "band"),
            plain.withMpe(true),
            plain.withMidiChannel(3),
            plain.withMidiChannel(10));
    for (int seed = 0; seed < 100; seed++) {
      Random random = new Random(seed);
      Set<List<Integer>> down = new HashSet<>();
      MidiEncoder encoder =
          new MidiEncoder(
              plain,
              (status, data1, data2, seconds) -> {
                boolean pedal = (status & 0xF0) == 0xB0 && data1 == 64;
                List<Integer> key = List.of(status & 0x0F, data1);
                if ((status & 0xF0) == 0x90 || (pedal && data2 > 0)) {
                  assertTrue(down.add(key), "struck twice");
                } else if ((status & 0xF0) == 0x80 || pedal) {
                  assertTrue(down.remove(key), "a stray end");
                }
              });
      for (int step = 0; step < 300; step++) {
        Track track = Track.of(List.of(Part.values()).get(random.nextInt(5)));
        int pitch = 60 + random.nextInt(3);
        switch (random.nextInt(10)) {
          case 0, 1, 2, 3, 4 -> encoder.noteOn(track, pitch, 90, step);
          case 5, 6 -> encoder.noteOff(track, pitch, 1, step);
          case 7 -> encoder.bend(track, pitch, 50, step);
          case 8 -> encoder.control(track, 64, random.nextBoolean() ? 127 : 0, step);
          default -> encoder.settingsChanged(choices.get(random.nextInt(choices.size())), step);
        }
      }
      encoder.finish(300);
      assertEquals(Set.of(), down, "seed " + seed);
    }
  }

  @ParameterizedTest
  @CsvSource({"preset, auto, 5", "preset, band, 5", "mpe, on, 2", "midi-channel, 4, 2"})
  void eachTrackIsWrittenUnlessTheSettingsAskForOneInstrument(String name, String value, int count)
      throws IOException, InvalidMidiDataException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    MidiFileWriter.write(SONG, Settings.defaults().with(name, value), bytes);
    assertEquals(count, tracks(bytes).length);
  }

  @Test
  void tracksAreNamedAndAnEmptyPartHasNone() throws IOException, InvalidMidiDataException {
    javax.sound.midi.Track[] tracks = tracks(SONG.only(Set.of(Part.BASS, Part.DRUMS)));
    List<String> found = new ArrayList<>();
    for (javax.sound.midi.Track track : tracks) {
      metas(track, 0x03).values().forEach(name -> found.add(new String(name, US_ASCII)));
      for (MidiEvent event : onsets(track)) {
        found.add("channel " + (1 + ((ShortMessage) event.getMessage()).getChannel()));
      }
    }
    assertEquals(List.of("Bass", "channel 2", "Drums", "channel 10", "channel 10"), found);
    assertEquals(3, tracks.length);
    assertEquals(1, tracks(Performance.of(List.of())).length);
  }

  @Test
  void beatsLieOnTheGridAndDownbeatsOnBarLinesAndHitsAtTheirTimes()
      throws IOException, InvalidMidiDataException {
    for (int seed = 0; seed < 200; seed++) {
      Random random = new Random(seed);
      double period = 0.3 + 0.7 * random.nextDouble();
      double at = 0.031 + Math.pow(random.nextDouble(), 4) * 40;
      List<Beat> beats = new ArrayList<>();
      int toBar = random.nextInt(4);
      for (int i = 0; i < 40; i++) {
        beats.add(new Beat(at, toBar == 0));
        toBar = toBar > 0 ? toBar - 1 : random.nextInt(4) == 0 ? 1 + random.nextInt(4) : 3;
        at += random.nextInt(40) == 0 ? 20.3 : period * (0.95 + 0.1 * random.nextDouble());
      }
      List<Note> hits = beats.stream().map(one -> Note.hit(one.seconds(), 36, 90)).toList();
      javax.sound.midi.Track[] tracks =
          tracks(Performance.of(Track.of(Part.DRUMS).withNotes(hits)).withBeats(beats));
      NavigableMap<Long, byte[]> tempi = metas(tracks[0], 0x51);
      NavigableMap<Long, byte[]> signatures = metas(tracks[0], 0x58);
      Set<Long> barLines = new HashSet<>();
      for (long line = 0; line <= tracks[1].ticks(); ) {
        barLines.add(line);
        byte[] signature = signatures.floorEntry(line).getValue();
        line += signature[0] * (3840L >> signature[1]);
      }
      assertTrue(barLines.containsAll(signatures.headMap(tracks[1].ticks()).keySet()));
      List<MidiEvent> onsets = onsets(tracks[1]);
      for (int i = 0; i < beats.size(); i++) {
        String where = "seed " + seed + ", beat " + i;
        long tick = onsets.get(i).getTick();
        assertEquals(beats.get(i).seconds(), seconds(tempi, tick), 0.001, where);
        assertEquals(
            0, Math.IEEEremainder((double) (tick - onsets.get(0).getTick()), 960), 4, where);
        boolean onLine = barLines.stream().anyMatch(line -> Math.abs(line - tick) <= 4);
        // A short first bar is a pickup.
        boolean opens = beats.stream().limit(i).noneMatch(Beat::downbeat);
        boolean pickup = opens && beats.stream().skip(i + 1L).limit(3).anyMatch(Beat::downbeat);
        assertTrue(onLine || pickup || !beats.get(i).downbeat(), where);
      }
    }
  }

  @Test
  void aSteadySongHasOneSignatureAndOneTempoAfterItsLeadIn()
      throws IOException, InvalidMidiDataException {
    List<Beat> waltz =
        IntStream.range(0, 30).mapToObj(i -> new Beat(1 + 0.6 * i, i % 3 == 1)).toList();
    javax.sound.midi.Track conductor = tracks(SONG.withBeats(waltz))[0];
    assertEquals(Set.of(0L), metas(conductor, 0x58).keySet());
    assertEquals(3, metas(conductor, 0x58).firstEntry().getValue()[0]);
    assertEquals(Set.of(0L, 1920L), metas(conductor, 0x51).keySet());
  }

  private static double seconds(NavigableMap<Long, byte[]> tempi, long tick) {
    double seconds = 0;
    long until = tick;
    for (Map.Entry<Long, byte[]> tempo : tempi.headMap(tick, true).descendingMap().entrySet()) {
      seconds += (until - tempo.getKey()) * new BigInteger(1, tempo.getValue()).intValue() / 960e6;
      until = tempo.getKey();
    }
    return seconds;
  }

  private static NavigableMap<Long, byte[]> metas(javax.sound.midi.Track track, int type) {
    NavigableMap<Long, byte[]> found = new TreeMap<>();
    for (int i = 0; i < track.size(); i++) {
      if (track.get(i).getMessage() instanceof MetaMessage meta && meta.getType() == type) {
        found.put(track.get(i).getTick(), meta.getData());
      }
    }
    return found;
  }

  private static List<MidiEvent> onsets(javax.sound.midi.Track track) {
    return IntStream.range(0, track.size())
        .mapToObj(track::get)
        .filter(event -> (event.getMessage().getStatus() & 0xF0) == 0x90)
        .toList();
  }

  private static javax.sound.midi.Track[] tracks(Performance played)
      throws IOException, InvalidMidiDataException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    MidiFileWriter.write(played, Settings.defaults().with("preset", "band"), bytes);
    return tracks(bytes);
  }

  private static javax.sound.midi.Track[] tracks(ByteArrayOutputStream bytes)
      throws IOException, InvalidMidiDataException {
    return MidiSystem.getSequence(new ByteArrayInputStream(bytes.toByteArray())).getTracks();
  }
}
