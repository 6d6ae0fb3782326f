package dev.amt.engine.midi;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.amt.engine.Bend;
import dev.amt.engine.ControlChange;
import dev.amt.engine.Note;
import dev.amt.engine.Part;
import dev.amt.engine.PedalPress;
import dev.amt.engine.Performance;
import dev.amt.engine.Preset;
import dev.amt.engine.Settings;
import dev.amt.engine.Track;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MidiEncoderTest {
  private static final Track ONE = Track.of(Part.INSTRUMENT);
  private static final Settings PLAIN = Settings.defaults();
  private static final Settings SOLO = PLAIN.withPreset(Preset.SOLO);
  private static final Settings MPE = PLAIN.withMpe(true);

  private record Message(int command, int channel, int data1, int data2, double seconds) {}

  private final List<Message> messages = new ArrayList<>();
  private final MidiSink sink =
      (status, data1, data2, seconds) ->
          messages.add(new Message(status & 0xF0, status & 15, data1, data2, seconds));

  @Test
  void plainNotesTakeOneChannelAndOnlyTheirProgram() {
    replay(PLAIN, new Note(0.5, 1, 60, 90), new Note(1, 2, 60, 70));
    assertEquals(
        List.of(
            new Message(0xC0, 0, 0, 0, 0),
            new Message(0x90, 0, 60, 90, 0.5),
            new Message(0x80, 0, 60, 64, 1),
            new Message(0x90, 0, 60, 70, 1),
            new Message(0x80, 0, 60, 64, 2)),
        messages);
  }

  @Test
  void theTrackSetsTheProgramFirst() {
    Note note = new Note(1, 2, 60, 90);
    MidiEncoder.replay(Performance.of(Track.instrument(40).withNotes(List.of(note))), PLAIN, sink);
    assertEquals(new Message(0xC0, 0, 40, 0, 0), messages.get(0));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aBentNoteKeepsItsPitchThroughANewBendRange(boolean mpe) {
    Settings twelve = SOLO.withMpe(mpe).withBendRange(12);
    MidiEncoder encoder = new MidiEncoder(twelve, sink);
    encoder.noteOn(ONE, 60, 90, 0);
    encoder.bend(ONE, 60, 300, 0.5);
    encoder.settingsChanged(twelve.withBendRange(6), 1);
    encoder.noteOff(ONE, 60, 1, 2);
    int channel = mpe ? 1 : 0;
    assertEquals(
        List.of(
            new Message(0xB0, channel, 6, 12, 0),
            new Message(0x90, channel, 60, 90, 0),
            new Message(0xE0, channel, 0, 80, 0.5),
            new Message(0xB0, channel, 6, 6, 1),
            new Message(0xE0, channel, 0, 96, 1),
            new Message(0x80, channel, 60, 64, 2)),
        messages.stream()
            .filter(one -> one.channel == channel && one.command != 0xC0 && one.data1 < 100)
            .toList());
  }

  @Test
  void aGivenBendRangeHoldsForAFileWithWiderBends() {
    replay(PLAIN.withBendRange(1), new Note(0, 1, 60, 90, List.of(new Bend(0.5, -500))));
    assertTrue(messages.contains(new Message(0xB0, 0, 6, 1, 0)));
    assertTrue(messages.contains(new Message(0xE0, 0, 0, 0, 0.5)));
  }

  @Test
  void noNotesGiveNoMessages() {
    replay(MPE);
    assertEquals(List.of(), messages);
  }

  @Test
  void aSingleLineIsCentredBeforeItsNextNote() {
    replay(SOLO, new Note(0, 1, 60, 90, List.of(new Bend(0.5, -50))), new Note(1, 2, 62, 90));
    assertEquals(-50, cents(0, 0.75), 0.1);
    assertEquals(0, cents(0, 1));
    int last = messages.indexOf(new Message(0x90, 0, 62, 90, 1));
    assertEquals(new Message(0xE0, 0, 0, 64, 1), messages.get(last - 1));
  }

  @Test
  void aBendBeyondTheRangeStopsAtItsEnd() {
    replay(SOLO, new Note(0, 1, 60, 90, List.of(new Bend(0.2, 900), new Bend(0.4, -900))));
    assertEquals(200, cents(0, 0.3), 0.1);
    assertEquals(-200, cents(0, 0.5), 0.1);
    assertEquals(0, cents(0, 1));
  }

  @Test
  void withMpeOnlyTheBentNoteBends() {
    replay(MPE, new Note(0, 2, 60, 90), new Note(0, 2, 67, 90, List.of(new Bend(1, 200))));
    List<Message> ons = only(0x90);
    assertEquals(15, parameter(0, 6), "the size of the zone");
    assertEquals(0, cents(ons.get(0).channel(), 1.5));
    assertEquals(200, cents(ons.get(1).channel(), 1.5), 0.5);
  }

  @Test
  void mpeUsesEveryMemberChannelButTheDrumsBeforeItShares() {
    replay(
        MPE, IntStream.range(40, 60).mapToObj(key -> new Note(0, 1, key, 90)).toArray(Note[]::new));
    List<Integer> channels = only(0x90).stream().map(Message::channel).toList();
    assertEquals(
        List.of(1, 2, 3, 4, 5, 6, 7, 8, 10, 11, 12, 13, 14, 15, 1, 2, 3, 4, 5, 6), channels);
  }

  @Test
  void anEncoderThatJoinsLateSendsNothingStray() {
    MidiEncoder encoder = new MidiEncoder(MPE, sink);
    encoder.bend(ONE, 60, 30, 1);
    encoder.noteOff(ONE, 60, 1, 2);
    encoder.finish(3);
    assertEquals(List.of(), messages);
  }

  @Test
  void aNewProgramGoesOutWithTheNextNote() {
    MidiEncoder encoder = new MidiEncoder(PLAIN, sink);
    encoder.noteOn(ONE.withProgram(33), 40, 90, 1);
    encoder.noteOff(ONE, 40, 1, 2);
    encoder.noteOn(ONE, 41, 90, 4);
    assertEquals(
        List.of(new Message(0xC0, 0, 33, 0, 1), new Message(0xC0, 0, 0, 0, 4)), only(0xC0));
  }

  @Test
  void furtherTracksOfARoleTakeFreeChannelsButNeverThatOfTheDrums() {
    Track one = ONE.withNotes(List.of(new Note(0, 1, 60, 90)));
    List<Track> tracks = new ArrayList<>(Collections.nCopies(11, one));
    tracks.add(Track.of(Part.BASS).withNotes(one.notes()));
    MidiEncoder.replay(Performance.of().withTracks(tracks), PLAIN, sink);
    assertEquals(
        List.of(0, 2, 3, 4, 5, 6, 7, 8, 10, 11, 12, 1),
        only(0x90).stream().map(Message::channel).toList());
  }

  @Test
  void onOneChannelANoteIsBentOnlyWhileItIsAlone() {
    replay(
        PLAIN.with("bends", "on"),
        new Note(0, 2, 60, 90, List.of(new Bend(0.5, 50), new Bend(1.2, 70))),
        new Note(1, 3, 67, 90, List.of(new Bend(1.4, 150))));
    assertEquals(50, cents(0, 0.9), 0.1);
    assertEquals(0, cents(0, 1.9));
    assertEquals(150, cents(0, 2), 0.1);
  }

  @Test
  void aPerformanceHasItsPedalAndLoudnessOnItsChannel() {
    Performance played =
        Performance.of(
                ONE.withNotes(List.of(new Note(0, 1, 60, 90)))
                    .withControllers(
                        List.of(new ControlChange(0.75, 11, 80), new ControlChange(0, 11, 50)))
                    .withPedal(List.of(new PedalPress(0.5, 2))))
            .withRecording(3, 440, Optional.empty());
    MidiEncoder.replay(played.delayedBy(1), PLAIN.withMidiChannel(5).withExpression(11), sink);
    assertEquals(
        List.of(
            new Message(0xC0, 4, 0, 0, 0),
            new Message(0xB0, 4, 11, 50, 1),
            new Message(0x90, 4, 60, 90, 1),
            new Message(0xB0, 4, 64, 127, 1.5),
            new Message(0xB0, 4, 11, 80, 1.75),
            new Message(0x80, 4, 60, 64, 2),
            new Message(0xB0, 4, 64, 0, 3),
            new Message(0xB0, 4, 11, 127, 4)),
        messages);
  }

  @Test
  void aNewChannelTakesOverThePedalAndTheLoudness() {
    Settings settings = PLAIN.withPedal(true).withExpression(7);
    MidiEncoder encoder = new MidiEncoder(settings, sink);
    encoder.noteOn(ONE, 60, 90, 1);
    encoder.control(ONE, 64, 127, 1);
    encoder.control(ONE, 11, 50, 1);
    messages.clear();
    encoder.settingsChanged(settings.withMidiChannel(2), 2);
    assertEquals(
        List.of(
            new Message(0x80, 0, 60, 64, 2),
            new Message(0xB0, 0, 64, 0, 2),
            new Message(0xB0, 0, 7, 100, 2),
            new Message(0xB0, 1, 64, 127, 2),
            new Message(0xB0, 1, 7, 50, 2)),
        messages);
  }

  @Property(tries = 100, seed = "7")
  void noChangeOfSettingsLeavesAnythingHanging(@ForAll long seed) {
    messages.clear();
    Random random = new Random(seed);
    MidiEncoder encoder = new MidiEncoder(PLAIN, sink);
    for (int step = 0; step < 300; step++) {
      int pitch = 60 + random.nextInt(4);
      int channel = random.nextInt(3);
      switch (random.nextInt(6)) {
        case 0 -> encoder.noteOn(ONE, pitch, 90, step);
        case 1 -> encoder.noteOff(ONE, pitch, 1, step);
        case 2 -> encoder.bend(ONE, pitch, random.nextInt(200), step);
        case 3 -> encoder.control(ONE, 64, random.nextBoolean() ? 127 : 0, step);
        case 4 -> encoder.control(ONE, 11, 1 + random.nextInt(99), step);
        default ->
            encoder.settingsChanged(
                (channel == 0 ? MPE : PLAIN.withMidiChannel(channel))
                    .with("expression", List.of("off", "2", "11").get(random.nextInt(3)))
                    .with("bends", List.of("auto", "on", "off").get(random.nextInt(3)))
                    .withPedal(random.nextBoolean()),
                step);
      }
    }
    encoder.finish(300);
    Map<Integer, Integer> rests = Map.of(2, 0, 11, 127, 64, 0);
    Set<String> hanging = new HashSet<>();
    for (Message message : messages) {
      String what =
          message.channel() + (message.command() == 0xE0 ? " bend" : " " + message.data1());
      boolean atRest =
          switch (message.command()) {
            case 0x90 -> false;
            case 0xE0 -> message.data1() == 0 && message.data2() == 64;
            case 0xB0 -> message.data2() == rests.getOrDefault(message.data1(), message.data2());
            default -> true;
          };
      if (atRest) {
        hanging.remove(what);
      } else {
        hanging.add(what);
      }
    }
    assertEquals(Set.of(), hanging);
  }

  @Property(tries = 50, seed = "7")
  void anyNotesComeOutPairedAndInTimeOrder(@ForAll long seed, @ForAll boolean mpe) {
    messages.clear();
    Random random = new Random(seed);
    Note[] notes = new Note[40];
    for (int i = 0; i < notes.length; i++) {
      double onset = random.nextInt(20) / 4.0;
      List<Bend> bends =
          List.of(new Bend(onset + random.nextDouble() - 0.2, random.nextInt(200) - 100));
      notes[i] =
          new Note(onset, onset + random.nextInt(8) / 4.0, 50 + random.nextInt(20), 64, bends);
    }
    replay(PLAIN.withMpe(mpe), notes);
    Map<Integer, Integer> sounding = new HashMap<>();
    double now = 0;
    for (Message message : messages) {
      assertTrue(message.seconds() >= now);
      now = message.seconds();
      if (message.command() == 0x90) {
        assertNull(sounding.put(message.data1(), message.channel()));
      } else if (message.command() == 0x80) {
        assertEquals(message.channel(), sounding.remove(message.data1()));
      }
    }
    assertEquals(Map.of(), sounding);
    assertEquals(notes.length, only(0x90).size());
  }

  private void replay(Settings settings, Note... notes) {
    MidiEncoder.replay(Performance.of(List.of(notes)), settings, sink);
  }

  private List<Message> only(int command) {
    return messages.stream().filter(message -> message.command() == command).toList();
  }

  /** Returns the bend that a synthesizer would play, by the range that the messages declare. */
  private double cents(int channel, double seconds) {
    int wheel = 0;
    for (Message bend : only(0xE0)) {
      if (bend.channel() == channel && bend.seconds() <= seconds) {
        wheel = 128 * bend.data2() + bend.data1() - 8192;
      }
    }
    return 100.0 * parameter(channel, 0) * wheel / 8192;
  }

  private int parameter(int channel, int number) {
    assertTrue(
        only(0xB0).stream().noneMatch(control -> control.data1() == 38),
        "JUCE would read the value and a fine byte as one number");
    int selected = -1;
    for (Message control : only(0xB0)) {
      if (control.channel() == channel && control.data1() == 100) {
        selected = control.data2();
      } else if (control.channel() == channel && control.data1() == 6 && selected == number) {
        return control.data2();
      }
    }
    throw new AssertionError("parameter " + number + " is not set on channel " + channel);
  }
}
