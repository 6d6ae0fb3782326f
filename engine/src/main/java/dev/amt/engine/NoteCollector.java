package dev.amt.engine;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A listener that pairs note-ons with note-offs, and keeps the tracks. Not thread-safe. */
public final class NoteCollector implements PerformanceListener {
  private record Open(double seconds, int velocity, List<Bend> bends) {}

  /** What has come on one track. */
  private static final class Kept {
    final Map<Integer, Open> sounding = new HashMap<>();
    final List<Note> notes = new ArrayList<>();
    final List<ControlChange> controllers = new ArrayList<>();
    Track track;

    Kept(Track track) {
      this.track = track;
    }

    /** While it plays, an instrument has a name that holds whatever it turns out to be. */
    Track finished() {
      boolean unnamed = track.name().equals(Track.of(Part.INSTRUMENT).name());
      String name = unnamed ? Track.instrument(track.program()).name() : track.name();
      return new Track(name, track.role(), track.program(), notes, controllers);
    }
  }

  private final Map<String, Kept> tracks = new LinkedHashMap<>();
  private Optional<InstrumentFamily> family = Optional.empty();

  /** Makes an empty collector. */
  public NoteCollector() {}

  @Override
  public void noteOn(Track track, int pitch, int velocity, double seconds) {
    noteOff(track, pitch, 1, seconds);
    kept(track).sounding.put(pitch, new Open(seconds, velocity, new ArrayList<>()));
  }

  @Override
  public void noteOff(Track track, int pitch, double confidence, double seconds) {
    Kept kept = kept(track);
    Open open = kept.sounding.remove(pitch);
    if (open != null) {
      kept.notes.add(
          new Note(
              open.seconds,
              Math.max(open.seconds, seconds),
              pitch,
              open.velocity,
              open.bends,
              confidence));
    }
  }

  @Override
  public void bend(Track track, int pitch, double cents, double seconds) {
    Open open = kept(track).sounding.get(pitch);
    if (open != null) {
      open.bends.add(new Bend(seconds, cents));
    }
  }

  @Override
  public void control(Track track, int controller, int value, double seconds) {
    kept(track).controllers.add(new ControlChange(seconds, controller, value));
  }

  @Override
  public void instrument(Track track, InstrumentFamily heard, double seconds) {
    kept(track);
    family = Optional.of(heard);
  }

  /** Returns the tracks that have finished notes or controllers, in the order of their roles. */
  public Performance performance() {
    Performance played =
        Performance.of(
            tracks.values().stream()
                .filter(kept -> kept.notes.size() + kept.controllers.size() > 0)
                .map(Kept::finished)
                .sorted(Comparator.comparing(Track::role))
                .toArray(Track[]::new));
    return played.withRecording(played.durationSeconds(), played.tuningHz(), family);
  }

  private Kept kept(Track track) {
    Kept kept = tracks.computeIfAbsent(track.name(), name -> new Kept(track));
    kept.track = track;
    return kept;
  }
}
