package dev.amt.studio.internal.document;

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
 * @param passages those that it has to itself
 */
public record EditorTrack(
    TrackId id, Track header, List<PedalPress> pedal, List<Passage> passages) {
  static EditorTrack of(TrackId id, Track track, List<Passage> passages) {
    return new EditorTrack(id, track.withNotes(List.of()), track.pedal(), passages);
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
    return new EditorTrack(id, header.withProgram(program).withName(name), pedal, passages);
  }

  EditorTrack withPassages(List<Passage> others) {
    return new EditorTrack(id, header, pedal, others);
  }
}
