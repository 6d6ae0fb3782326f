package dev.amt.io.internal.notes;

import dev.amt.engine.Note;
import dev.amt.engine.Part;
import dev.amt.engine.Track;
import dev.amt.engine.midi.MidiDecoder;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Tells the parts of a song from the channels of a MIDI file. Melody, bass and accompaniment are
 * expected on channels 1, 2 and 3, but programs and notes count for more.
 */
final class ChannelRoles {
  private ChannelRoles() {}

  /** Returns a track for each channel. It has the name of the file's one track that plays it. */
  static List<Track> tracks(
      List<MidiDecoder.ChannelNotes> channels, Map<Integer, Set<String>> names) {
    Function<MidiDecoder.ChannelNotes, Part> roles = roles(channels);
    List<Track> tracks = new ArrayList<>();
    for (MidiDecoder.ChannelNotes channel : channels) {
      Part role = channel.drums() ? Part.DRUMS : roles.apply(channel);
      boolean usual =
          role != Part.INSTRUMENT && (role != Part.ACCOMPANIMENT || channel.program() == 0);
      Set<String> stated = names.getOrDefault(channel.number(), Set.of());
      tracks.add(
          new Track(
              stated.size() == 1 && !stated.contains("")
                  ? stated.iterator().next()
                  : (usual ? Track.of(role) : Track.instrument(channel.program())).name(),
              role,
              channel.program(),
              channel.drums()
                  ? channel.notes().stream()
                      .map(hit -> Note.hit(hit.onsetSeconds(), hit.pitch(), hit.velocity()))
                      .toList()
                  : channel.notes(),
              channel.controllers()));
    }
    return tracks;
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

  private static Function<MidiDecoder.ChannelNotes, Part> roles(
      List<MidiDecoder.ChannelNotes> channels) {
    if (areOnPartChannels(channels)) {
      return one -> Part.PITCHED.get(one.number() - 1);
    }
    List<MidiDecoder.ChannelNotes> rest = new ArrayList<>(channels);
    boolean drums = rest.removeIf(MidiDecoder.ChannelNotes::drums);
    Optional<MidiDecoder.ChannelNotes> bass =
        rest.stream()
            .filter(channel -> channel.program() / 8 == Part.BASS.program() / 8)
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
    if (!drums && !ours && !accompanied && (bass.isEmpty() || rest.size() == 1)) {
      return one -> Part.INSTRUMENT;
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
    Map<Integer, Part> roles = new HashMap<>();
    bass.ifPresent(one -> roles.put(one.number(), Part.BASS));
    melody.ifPresent(one -> roles.put(one.number(), Part.MELODY));
    return one ->
        roles.getOrDefault(one.number(), roles.isEmpty() ? Part.INSTRUMENT : Part.ACCOMPANIMENT);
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
