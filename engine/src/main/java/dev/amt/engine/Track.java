package dev.amt.engine;

import dev.amt.engine.internal.players.PlayerNames;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;

/**
 * What one player played: an instrument, a part of a song, or the drums. In a {@link
 * PerformanceListener}'s events it only says which track is meant, and may hold nothing.
 *
 * @param name tells it from the other tracks of its performance, such as "Bass"
 * @param program its General MIDI sound, 0 to 127
 * @param notes ordered by {@link Note#BY_ONSET}
 * @param controllers in time order
 */
public record Track(
    String name, Part role, int program, List<Note> notes, List<ControlChange> controllers) {
  // Each stands for eight programs.
  private static final List<String> GROUPS =
      List.of(
          "Piano",
          "Mallets",
          "Organ",
          "Guitar",
          "Bass",
          "Strings",
          "Voice",
          "Brass",
          "Woodwind",
          "Woodwind",
          "Synthesizer",
          "Synthesizer",
          "Synthesizer");
  private static final int STRING_ENSEMBLES = 12;

  /** Checks the program, and sorts copies of the lists. */
  public Track {
    Objects.requireNonNull(name);
    Objects.requireNonNull(role);
    if (program < 0 || program > 127) {
      throw new IllegalArgumentException("a program is from 0 to 127, not " + program);
    }
    notes = notes.stream().sorted(Note.BY_ONSET).toList();
    controllers =
        controllers.stream().sorted(Comparator.comparingDouble(ControlChange::seconds)).toList();
  }

  /** Returns an empty track that is named after its role, with that role's program. */
  public static Track of(Part role) {
    return new Track(
        role.name().charAt(0) + role.word().substring(1),
        role,
        role.program(),
        List.of(),
        List.of());
  }

  /** Returns an empty track for an instrument, named after its program: "Guitar" for 24. */
  public static Track instrument(int program) {
    Track track = of(Part.INSTRUMENT).withProgram(program);
    return program / 8 >= GROUPS.size()
        ? track
        : track.withName(program / 4 == STRING_ENSEMBLES ? "Strings" : GROUPS.get(program / 8));
  }

  /** Returns whether it is no drum kit. */
  public boolean isPitched() {
    return role != Part.DRUMS;
  }

  /** Returns the player that it is named after, unless its role or its program says otherwise. */
  public Optional<Player> player() {
    return PlayerNames.one(name)
        .filter(
            player ->
                role == Part.INSTRUMENT
                    && (player.isUnnamed() || program == 0 || program / 8 == player.program() / 8));
  }

  /** Returns the same under another name. */
  public Track withName(String other) {
    return new Track(other, role, program, notes, controllers);
  }

  /** Returns the same with another sound. */
  public Track withProgram(int other) {
    return new Track(name, role, other, notes, controllers);
  }

  /** Returns the same with other notes. */
  public Track withNotes(List<Note> others) {
    return new Track(name, role, program, others, controllers);
  }

  /** Returns the same with other controllers. */
  public Track withControllers(List<ControlChange> others) {
    return new Track(name, role, program, notes, others);
  }

  /** Returns the moves of one controller. */
  public List<ControlChange> controllers(int controller) {
    return controllers.stream().filter(change -> change.controller() == controller).toList();
  }

  /** Replaces the moves of one controller. */
  public Track withControllers(int controller, List<ControlChange> moves) {
    return withControllers(
        Stream.concat(
                controllers.stream().filter(change -> change.controller() != controller),
                moves.stream())
            .toList());
  }

  /** Returns the presses of its sustain pedal. One that is never lifted ends with the notes. */
  public List<PedalPress> pedal() {
    List<PedalPress> presses = new ArrayList<>();
    double down = -1;
    for (ControlChange change : controllers(ControlChange.SUSTAIN)) {
      if (change.value() >= 64 && down < 0) {
        down = change.seconds();
      } else if (change.value() < 64 && down >= 0) {
        presses.add(new PedalPress(down, change.seconds()));
        down = -1;
      }
    }
    if (down >= 0) {
      presses.add(new PedalPress(down, Math.max(down, endSeconds())));
    }
    return presses;
  }

  /**
   * Replaces the sustain pedal.
   *
   * @throws IllegalArgumentException if two presses overlap
   */
  public Track withPedal(List<PedalPress> presses) {
    List<ControlChange> moves = new ArrayList<>();
    for (PedalPress press :
        presses.stream().sorted(Comparator.comparingDouble(PedalPress::downSeconds)).toList()) {
      if (!moves.isEmpty() && press.downSeconds() < moves.get(moves.size() - 1).seconds()) {
        throw new IllegalArgumentException(
            "the pedal is already down at " + press.downSeconds() + " s");
      }
      moves.add(new ControlChange(press.downSeconds(), ControlChange.SUSTAIN, 127));
      moves.add(new ControlChange(press.upSeconds(), ControlChange.SUSTAIN, 0));
    }
    return withControllers(ControlChange.SUSTAIN, moves);
  }

  /** Returns when its last note ends; 0 if it has none. */
  public double endSeconds() {
    return notes.stream().mapToDouble(Note::offsetSeconds).max().orElse(0);
  }

  /** Returns the same with each of its times mapped to another, in the same order. */
  public Track retimed(DoubleUnaryOperator time) {
    return new Track(
        name,
        role,
        program,
        notes.stream().map(note -> note.retimed(time)).toList(),
        controllers.stream()
            .map(
                one ->
                    new ControlChange(
                        time.applyAsDouble(one.seconds()), one.controller(), one.value()))
            .toList());
  }

  /**
   * Keeps the notes that start from one time until before another, and the controllers for them.
   */
  public Track within(double fromSeconds, double toSeconds) {
    return new Track(
            name,
            role,
            program,
            notes.stream()
                .filter(
                    note -> note.onsetSeconds() >= fromSeconds && note.onsetSeconds() < toSeconds)
                .toList(),
            controllers.stream().filter(change -> change.seconds() < toSeconds).toList())
        .withPedal(
            pedal().stream()
                .filter(press -> press.upSeconds() > fromSeconds && press.downSeconds() < toSeconds)
                .toList());
  }
}
