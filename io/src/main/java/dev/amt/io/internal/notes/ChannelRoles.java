package dev.amt.io.internal.notes;

import dev.amt.engine.Note;
import dev.amt.engine.Part;
import dev.amt.engine.Performance;
import dev.amt.engine.Track;
import dev.amt.engine.midi.MidiDecoder;
import dev.amt.score.Arrangement;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Tells the parts of a song from the channels of a MIDI file. Melody, bass and accompaniment are
 * expected on channels 1, 2 and 3, but programs and notes count for more.
 */
public final class ChannelRoles {
  private ChannelRoles() {}

  /**
   * Returns the decoded notes on the tracks of their parts, if they have any, and with the drums.
   */
  public static Performance withParts(
      Performance decoded, List<MidiDecoder.ChannelNotes> channels) {
    Arrangement song = arrange(channels);
    boolean alone =
        song.melody().isEmpty() && song.bass().isEmpty() && !areOnPartChannels(channels);
    return decoded
        .withTracks(
            Stream.of(
                    Track.of(Part.MELODY).withNotes(song.melody()),
                    Track.of(Part.BASS).withNotes(song.bass()),
                    (alone ? Track.instrument(song.program()) : Track.of(Part.ACCOMPANIMENT))
                        .withNotes(song.accompaniment()),
                    Track.of(Part.DRUMS)
                        .withNotes(
                            song.drums().stream()
                                .map(
                                    hit ->
                                        Note.hit(hit.onsetSeconds(), hit.pitch(), hit.velocity()))
                                .toList()))
                .filter(track -> !track.notes().isEmpty())
                .toList())
        .withPedal(decoded.pedal());
  }

  /** Whether they are as we write a band. One channel alone may as well be one instrument's. */
  private static boolean areOnPartChannels(List<MidiDecoder.ChannelNotes> channels) {
    return channels.size() > 1
        && channels.stream()
            .allMatch(
                one -> one.drums() || Part.PITCHED.stream().anyMatch(part -> plays(one, part)));
  }

  private static boolean plays(MidiDecoder.ChannelNotes channel, Part part) {
    return channel.number() == part.channel() && channel.program() == part.program();
  }

  public static Arrangement arrange(List<MidiDecoder.ChannelNotes> channels) {
    List<MidiDecoder.ChannelNotes> rest = new ArrayList<>(channels);
    rest.removeIf(MidiDecoder.ChannelNotes::drums);
    List<Note> drums = notes(channels.stream().filter(MidiDecoder.ChannelNotes::drums).toList());
    if (areOnPartChannels(channels)) {
      List<List<Note>> parts =
          Part.PITCHED.stream()
              .map(part -> notes(rest.stream().filter(one -> plays(one, part)).toList()))
              .toList();
      return Arrangement.ofParts(parts.get(0), parts.get(1), parts.get(2), drums);
    }
    Optional<MidiDecoder.ChannelNotes> bass =
        rest.stream()
            .filter(channel -> channel.program() / 8 == Arrangement.BASS_PROGRAM / 8)
            .findFirst();
    boolean ours =
        rest.stream().map(MidiDecoder.ChannelNotes::number).toList().equals(List.of(1, 2, 3))
            && isLine(rest.get(0))
            && isLine(rest.get(1))
            && !isLine(rest.get(2))
            && height(rest.get(1)) < height(rest.get(2));
    boolean accompanied =
        rest.size() == 2
            && isLine(rest.get(0))
            && !isLine(rest.get(1))
            && rest.get(0).program() != rest.get(1).program();
    if (drums.isEmpty() && !ours && !accompanied && (bass.isEmpty() || rest.size() == 1)) {
      boolean alike = rest.stream().map(channel -> channel.program() / 8).distinct().count() == 1;
      return Arrangement.of(notes(rest)).withProgram(alike ? rest.get(0).program() : 0);
    }
    bass =
        bass.or(
            () ->
                rest.stream()
                    .filter(
                        channel -> isLine(channel) && height(channel) < 52 && channel.number() != 1)
                    .min(Comparator.comparingDouble(ChannelRoles::height)));
    bass.ifPresent(rest::remove);
    Optional<MidiDecoder.ChannelNotes> melody =
        rest.stream()
            .filter(ChannelRoles::isLine)
            .max(
                Comparator.comparingDouble(
                    channel -> channel.number() == 1 ? Double.MAX_VALUE : channel.notes().size()));
    melody.ifPresent(rest::remove);
    return Arrangement.ofParts(
        notes(melody.stream().toList()), notes(bass.stream().toList()), notes(rest), drums);
  }

  private static List<Note> notes(List<MidiDecoder.ChannelNotes> channels) {
    return channels.stream().flatMap(channel -> channel.notes().stream()).toList();
  }

  private static double height(MidiDecoder.ChannelNotes channel) {
    return channel.notes().stream().mapToInt(Note::pitch).average().orElse(0);
  }

  /** Whether most notes are half over, at least, when the next one starts. */
  private static boolean isLine(MidiDecoder.ChannelNotes channel) {
    List<Note> notes = channel.notes();
    return IntStream.range(1, notes.size())
            .filter(
                i ->
                    notes.get(i).onsetSeconds()
                        < notes.get(i - 1).onsetSeconds() + notes.get(i - 1).durationSeconds() / 2)
            .count()
        < 0.2 * notes.size();
  }
}
