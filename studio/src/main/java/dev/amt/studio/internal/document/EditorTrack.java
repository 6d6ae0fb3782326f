package dev.amt.studio.internal.document;

import dev.amt.engine.ControlChange;
import dev.amt.engine.Part;
import dev.amt.engine.PedalPress;
import dev.amt.engine.Track;
import dev.amt.io.project.Passage;
import java.util.List;

/**
 * All of a track but its notes.
 *
 * @param header its name, role, program and controllers
 * @param pedal that of the header, kept at hand for every repaint and every block of sound
 * @param volume that of the header: its fader, as MIDI's controller 7 has it
 * @param passages those that it has to itself
 */
public record EditorTrack(
    TrackId id, Track header, List<PedalPress> pedal, int volume, List<Passage> passages) {
  /** The controller of a fader. */
  public static final int VOLUME = 7;

  /** Where General MIDI has the fader until it is moved. */
  public static final int USUAL_VOLUME = 100;

  static EditorTrack of(TrackId id, Track track, List<Passage> passages) {
    return new EditorTrack(
        id, track.withNotes(List.of()), track.pedal(), volumeOf(track), passages);
  }

  public String name() {
    return header.name();
  }

  public Part role() {
    return header.role();
  }

  /** A track that is named after its sound takes the name of the new one. */
  public EditorTrack withProgram(int program) {
    boolean plain =
        role() == Part.INSTRUMENT && name().equals(Track.instrument(header.program()).name());
    String name = plain ? Track.instrument(program).name() : name();
    return new EditorTrack(id, header.withProgram(program).withName(name), pedal, volume, passages);
  }

  /** The highest that a track's fader goes. */
  public static int volumeOf(Track track) {
    return track.controllers(VOLUME).stream()
        .mapToInt(ControlChange::value)
        .max()
        .orElse(USUAL_VOLUME);
  }

  /** Sets the fader, from 0 to 127. The swells of a MIDI file keep their shape. */
  public EditorTrack withVolume(int wanted) {
    List<ControlChange> old = header.controllers(VOLUME);
    List<ControlChange> moves =
        old.size() > 1 && volume > 0
            ? old.stream()
                .map(
                    one ->
                        new ControlChange(
                            one.seconds(),
                            VOLUME,
                            Math.round((float) one.value() * wanted / volume)))
                .toList()
            : wanted == USUAL_VOLUME ? List.of() : List.of(new ControlChange(0, VOLUME, wanted));
    return wanted == volume
        ? this
        : new EditorTrack(id, header.withControllers(VOLUME, moves), pedal, wanted, passages);
  }

  EditorTrack withPassages(List<Passage> others) {
    return new EditorTrack(id, header, pedal, volume, others);
  }
}
