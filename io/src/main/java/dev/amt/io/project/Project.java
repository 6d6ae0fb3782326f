package dev.amt.io.project;

import dev.amt.engine.InstrumentFamily;
import dev.amt.engine.Note;
import dev.amt.engine.Part;
import dev.amt.engine.Performance;
import dev.amt.engine.Settings;
import dev.amt.engine.Track;
import dev.amt.io.Excerpt;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A performance with the state of its editing.
 *
 * <pre>{@code
 * Project project = ProjectFile.read(Path.of("song.amt"));
 * NoteFiles.write(project.playable(), project.settings(), Path.of("song.mid"));
 * }</pre>
 *
 * @param performance every note as it was left, and the program that was chosen for each track
 * @param settings those that the notes are decoded with
 * @param edits by the name of the track
 * @param passages stretches in which all tracks have other settings
 * @param revised whether a person has changed the performance or the settings
 * @param recording where it is, or was last
 * @param excerpt the stretch and the channel of the recording that are transcribed
 * @param page how its page is written
 */
public record Project(
    Performance performance,
    Settings settings,
    Map<String, TrackEdits> edits,
    List<Passage> passages,
    boolean revised,
    Optional<RecordingLink> recording,
    Excerpt excerpt,
    PageSettings page) {
  /** No project ends later than this: 24 hours. */
  public static final double LATEST_SECONDS = 24 * 3600;

  /** Checks the length, and that no two passages overlap. Edits of no track are dropped. */
  public Project {
    Map<String, TrackEdits> kept = new HashMap<>();
    for (Track track : performance.tracks()) {
      kept.put(track.name(), edits.getOrDefault(track.name(), TrackEdits.NONE));
    }
    edits = Map.copyOf(kept);
    passages = Passage.inOrder(passages);
    if (performance.durationSeconds() > LATEST_SECONDS
        || performance.notes().stream().anyMatch(note -> note.offsetSeconds() > LATEST_SECONDS)) {
      throw new IllegalArgumentException("a project may last up to 24 hours");
    }
  }

  /** Returns a project of what was found with these settings, with no edits and no recording. */
  public static Project of(Performance played, Settings settings) {
    return new Project(
        played,
        settings,
        Map.of(),
        List.of(),
        false,
        Optional.empty(),
        Excerpt.WHOLE,
        PageSettings.NONE);
  }

  /**
   * Returns the tracks that have notes, to be played or exported. Where two notes of a track
   * overlap on one pitch, the first ends as the second starts.
   */
  public Performance playable() {
    return performance.withTracks(
        performance.tracks().stream()
            .filter(track -> !track.notes().isEmpty())
            .map(Project::playable)
            .toList());
  }

  private static Track playable(Track track) {
    List<Note> playable = new ArrayList<>();
    double[] nextOnset = new double[128];
    Arrays.fill(nextOnset, Double.POSITIVE_INFINITY);
    for (int i = track.notes().size() - 1; i >= 0; i--) {
      Note note = track.notes().get(i);
      double end = nextOnset[note.pitch()];
      if (note.onsetSeconds() < end) {
        nextOnset[note.pitch()] = note.onsetSeconds();
        playable.add(
            note.offsetSeconds() <= end
                ? note
                : note.retimed(time -> Math.min(time, end))
                    .withBends(
                        note.bends().stream().filter(bend -> bend.seconds() < end).toList()));
      }
    }
    return track.withNotes(playable);
  }

  /** Returns what was decided about a track. */
  public TrackEdits edits(Track track) {
    return edits.getOrDefault(track.name(), TrackEdits.NONE);
  }

  /** Returns the program that a track of a role has unless a person chooses another. */
  public int heardProgram(Part role) {
    int family = performance.family().map(InstrumentFamily::program).orElse(0);
    return role == Part.INSTRUMENT ? settings.preset().program().orElse(family) : role.program();
  }

  /** Returns whether it holds anything that a new transcription would not give. */
  public boolean hasEdits() {
    return revised
        || !page.equals(PageSettings.NONE)
        || !passages.isEmpty()
        || !edits.values().stream().allMatch(TrackEdits.NONE::equals);
  }

  /** Replaces the performance, which counts as an edit. */
  public Project withPerformance(Performance other) {
    return new Project(other, settings, edits, passages, true, recording, excerpt, page);
  }

  /** Replaces the settings, which counts as an edit, and leaves the notes as they are. */
  public Project withSettings(Settings other) {
    return new Project(performance, other, edits, passages, true, recording, excerpt, page);
  }

  /** Replaces the passages of all tracks together. */
  public Project withPassages(List<Passage> others) {
    return new Project(performance, settings, edits, others, revised, recording, excerpt, page);
  }

  /** Takes a performance with its edits, by the name of the track. */
  public Project withEdits(Performance edited, Map<String, TrackEdits> byTrack) {
    return new Project(edited, settings, byTrack, passages, revised, recording, excerpt, page);
  }

  /** Sets the recording, or none. */
  public Project withRecording(Optional<RecordingLink> link) {
    return new Project(performance, settings, edits, passages, revised, link, excerpt, page);
  }

  /** Sets the excerpt, and leaves the notes as they are. */
  public Project withExcerpt(Excerpt other) {
    return new Project(performance, settings, edits, passages, revised, recording, other, page);
  }

  /** Replaces the settings of the page. Any but the defaults count as an edit. */
  public Project withPage(PageSettings other) {
    return new Project(performance, settings, edits, passages, revised, recording, excerpt, other);
  }
}
