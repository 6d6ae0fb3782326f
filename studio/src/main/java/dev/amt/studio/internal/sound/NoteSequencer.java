package dev.amt.studio.internal.sound;

import dev.amt.engine.Bend;
import dev.amt.engine.ControlChange;
import dev.amt.engine.Part;
import dev.amt.engine.PedalPress;
import dev.amt.engine.TempoMap;
import dev.amt.studio.internal.document.Document;
import dev.amt.studio.internal.document.EditorNote;
import dev.amt.studio.internal.document.EditorTrack;
import dev.amt.studio.internal.document.TimeSearch;
import dev.amt.studio.internal.document.TimeSpan;
import dev.amt.studio.internal.document.TrackId;
import dev.amt.synth.spi.BlockSynthesizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import javax.sound.midi.InvalidMidiDataException;
import javax.sound.midi.ShortMessage;

/** Plays a document as it is at each moment, so that an edit is heard with no rendering first. */
final class NoteSequencer implements AutoCloseable {
  private static final int DRUM_CHANNEL = Part.DRUMS.channel() - 1;

  private static final int BEND_RANGE_SEMITONES = 12;
  private static final int WHEEL_CENTRE = 8192;

  private static final int ALL_SOUND_OFF = 120;
  private static final int HIGH_WOOD_BLOCK = 76;
  private static final int LOW_WOOD_BLOCK = 77;
  private static final double TOUCH_SECONDS = 0.35;

  private record Voice(EditorNote note, int channel) {}

  private final Optional<BlockSynthesizer> synthesizer;
  private final int rate;
  private final float[] block;
  private final int[] programs = new int[16];
  private final int[] volumes = new int[16];
  private final int[] wheels = new int[16];
  private final List<Voice> voices = new ArrayList<>();
  private final List<Voice> touched = new ArrayList<>();
  private final long[] lastUse = new long[16];
  private final Map<TrackId, Integer> pedalled = new HashMap<>();
  private final Map<Object, Integer> channels = new HashMap<>();
  private long uses;
  private int used;

  private long touchFramesLeft;
  private double playedTo;
  private boolean chasing;

  /** With no synthesizer it is silent. */
  NoteSequencer(Optional<BlockSynthesizer> synthesizer, int rate, Document document) {
    this.synthesizer = synthesizer;
    this.rate = rate;
    block = new float[synthesizer.map(BlockSynthesizer::blockFrames).orElse(rate)];
    used = block.length;
    Arrays.fill(volumes, EditorTrack.USUAL_VOLUME);
    for (int channel = 0; channel < 16; channel++) {
      send(ShortMessage.CONTROL_CHANGE, channel, 101, 0);
      send(ShortMessage.CONTROL_CHANGE, channel, 100, 0);
      send(ShortMessage.CONTROL_CHANGE, channel, 6, BEND_RANGE_SEMITONES);
    }

    send(ShortMessage.PROGRAM_CHANGE, DRUM_CHANNEL, 0, 0);
    // Sounds are loaded when they are first chosen, which must not be in the middle of playing.
    document.tracks().forEach(track -> choose(0, track));
  }

  /** Sounds some notes for a moment, in place of those that were touched before. */
  void touch(List<EditorNote> notes, Document document) {
    release(touched, voice -> true);
    for (EditorNote note : notes) {
      touched.add(strike(note.withoutBends(), document));
    }
    touchFramesLeft = Math.round(TOUCH_SECONDS * rate);
  }

  /** Cuts off whatever still rings. */
  void silence() {
    releaseAll();
    for (int channel = 0; channel < 16; channel++) {
      send(ShortMessage.CONTROL_CHANGE, channel, ALL_SOUND_OFF, 0);
    }
  }

  /**
   * Fills the start of the array with a slice of the tracks that are to be heard, and perhaps the
   * beats.
   */
  void render(
      Document document,
      Set<TrackId> audible,
      boolean clicking,
      Transport.Slice slice,
      float[] into) {
    if (slice.jumped()) {
      releaseAll();
      // A beat that was sought is not lost to rounding.
      playedTo = slice.from() - 1e-6;
      chasing = true;
    }
    for (int i = 0; i < slice.frames(); i++) {
      if (used == block.length) {
        double middle = slice.from() + (i + block.length / 2.0) * slice.speed() / rate;
        double now = Math.min(middle, slice.bounds().to());
        if (clicking) {
          click(document.bars(), now);
        }
        playTo(now, document, audible);
        touchFramesLeft -= block.length;
        release(touched, voice -> touchFramesLeft < 0);
        synthesizer.ifPresent(open -> open.render(block));
        used = 0;
      }
      into[i] = block[used++];
    }
  }

  private void playTo(double now, Document document, Set<TrackId> audible) {
    for (EditorTrack track : document.tracks()) {
      // A press that has only just begun waits a block, so that a quick change still damps.
      boolean down =
          TimeSearch.last(track.pedal(), PedalPress::downSeconds, now)
              .filter(press -> press.upSeconds() > now && press.downSeconds() <= playedTo)
              .isPresent();
      pedal(track.id(), down && audible.contains(track.id()));
    }
    List<EditorNote> near = document.notes().during(new TimeSpan(playedTo, now));
    near.removeIf(note -> !audible.contains(note.track()));
    // By pitch and not by identity, so that a note goes on while its end or its velocity is
    // dragged.
    release(
        voices,
        voice -> near.stream().noneMatch(note -> samePitch(note, voice) && note.offset() > now));
    for (EditorNote note : near) {
      boolean starts = note.onset() >= playedTo && note.onset() < now;
      if (starts || (chasing && note.onset() < now && note.offset() > now)) {
        release(voices, voice -> samePitch(note, voice));
        voices.add(strike(note, document));
      }
    }
    for (Voice voice : voices) {
      fade(voice.channel(), document.track(voice.note().track()).volume());
      TimeSearch.last(voice.note().bends(), Bend::seconds, now)
          .ifPresent(bend -> bend(voice.channel(), bend.cents()));
    }

    playedTo = now;
    chasing = false;
  }

  private void click(TempoMap map, double now) {
    int beat = (int) Math.ceil(map.beatAt(playedTo));
    if (beat < map.beatAt(now)) {
      boolean first = map.isDownbeat(beat);
      int wood = first ? HIGH_WOOD_BLOCK : LOW_WOOD_BLOCK;
      fade(DRUM_CHANNEL, EditorTrack.USUAL_VOLUME);
      send(ShortMessage.NOTE_ON, DRUM_CHANNEL, wood, first ? 127 : 96);
    }
  }

  private void releaseAll() {
    release(voices, voice -> true);
    List.copyOf(pedalled.keySet()).forEach(track -> pedal(track, false));
  }

  private void pedal(TrackId track, boolean down) {
    if (down && !pedalled.containsKey(track)) {
      pedalled.put(track, channel(track));
      send(ShortMessage.CONTROL_CHANGE, channel(track), ControlChange.SUSTAIN, 127);
    } else if (!down && pedalled.containsKey(track)) {
      send(ShortMessage.CONTROL_CHANGE, pedalled.remove(track), ControlChange.SUSTAIN, 0);
    }
  }

  /** Each track has a channel, and so has each note with bends: the one that was idle longest. */
  private int channel(Object user) {
    if (!channels.containsKey(user)) {
      voices.forEach(voice -> lastUse[voice.channel()] = ++uses);
      pedalled.values().forEach(held -> lastUse[held] = ++uses);
      int idle =
          IntStream.range(0, 16)
              .filter(one -> one != DRUM_CHANNEL)
              .reduce((one, other) -> lastUse[other] < lastUse[one] ? other : one)
              .orElseThrow();
      channels.values().remove(idle);
      channels.put(user, idle);
    }
    int channel = channels.getOrDefault(user, 0);
    lastUse[channel] = ++uses;
    return channel;
  }

  private static boolean samePitch(EditorNote note, Voice voice) {
    return note.pitch() == voice.note().pitch() && note.isOn(voice.note().track());
  }

  private Voice strike(EditorNote one, Document document) {
    int channel = one.isDrum() ? DRUM_CHANNEL : channel(one.bends().isEmpty() ? one.track() : one);
    if (!one.isDrum()) {
      choose(channel, document.track(one.track()));
      bend(channel, one.bends().isEmpty() ? 100 * document.sharpBy() : one.bends().get(0).cents());
    }
    fade(channel, document.track(one.track()).volume());
    send(ShortMessage.NOTE_ON, channel, one.pitch(), one.velocity());
    return new Voice(one, channel);
  }

  private void choose(int channel, EditorTrack track) {
    if (programs[channel] != track.header().program()) {
      programs[channel] = track.header().program();
      send(ShortMessage.PROGRAM_CHANGE, channel, programs[channel], 0);
    }
  }

  private void fade(int channel, int volume) {
    if (volumes[channel] != volume) {
      volumes[channel] = volume;
      send(ShortMessage.CONTROL_CHANGE, channel, EditorTrack.VOLUME, volume);
    }
  }

  private void bend(int channel, double cents) {
    long steps = Math.round(WHEEL_CENTRE * cents / (100 * BEND_RANGE_SEMITONES));
    int wheel = (int) Math.max(-WHEEL_CENTRE, Math.min(WHEEL_CENTRE - 1, steps));
    if (wheels[channel] != wheel) {
      wheels[channel] = wheel;
      send(ShortMessage.PITCH_BEND, channel, wheel & 0x7F, (wheel + WHEEL_CENTRE) >> 7);
    }
  }

  /** A drum rings out by itself. */
  private void release(List<Voice> among, Predicate<Voice> ended) {
    List<Voice> over = among.stream().filter(ended).toList();
    among.removeAll(over);
    over.stream()
        .filter(voice -> !voice.note().isDrum())
        .forEach(voice -> send(ShortMessage.NOTE_OFF, voice.channel(), voice.note().pitch(), 0));
  }

  private void send(int command, int channel, int data1, int data2) {
    try {
      ShortMessage message = new ShortMessage(command, channel, data1, data2);
      synthesizer.ifPresent(open -> open.send(message));
    } catch (InvalidMidiDataException e) {
      throw new IllegalStateException(e);
    }
  }

  @Override
  public void close() {
    synthesizer.ifPresent(BlockSynthesizer::close);
  }
}
