package dev.amt.studio.internal.sound;

import dev.amt.engine.Beat;
import dev.amt.engine.Bend;
import dev.amt.engine.InstrumentFamily;
import dev.amt.engine.Part;
import dev.amt.engine.PedalPress;
import dev.amt.engine.Pitches;
import dev.amt.io.project.ProjectNote;
import dev.amt.studio.internal.document.Document;
import dev.amt.studio.internal.document.TimeSearch;
import dev.amt.studio.internal.document.TimeSpan;
import dev.amt.synth.spi.BlockSynthesizer;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import javax.sound.midi.InvalidMidiDataException;
import javax.sound.midi.ShortMessage;

/** Plays a document as it is at each moment, so that an edit is heard with no rendering first. */
final class NoteSequencer implements AutoCloseable {
  private static final int DRUM_CHANNEL = Part.DRUMS.channel() - 1;
  private static final int TOUCH_CHANNEL = 15;

  /** A note with bends has one of these to itself. */
  private static final int[] BEND_CHANNELS = {3, 4, 5, 6, 7, 8, 10, 11, 12, 13, 14};

  private static final int BEND_RANGE_SEMITONES = 12;
  private static final int WHEEL_CENTRE = 8192;
  private static final int SUSTAIN = 64;
  private static final int KIT_BANK = 120;
  private static final int ALL_SOUND_OFF = 120;
  private static final int HIGH_WOOD_BLOCK = 76;
  private static final int LOW_WOOD_BLOCK = 77;
  private static final double TOUCH_SECONDS = 0.35;

  private record Voice(ProjectNote note, int channel) {}

  private final BlockSynthesizer synthesizer;
  private final int rate;
  private final float[] block;
  private final int[] programs = new int[16];
  private final int[] wheels = new int[16];
  private final List<Voice> voices = new ArrayList<>();
  private final List<Voice> touched = new ArrayList<>();
  private int used;
  private int nextBendChannel;
  private long touchFramesLeft;
  private double playedTo;
  private boolean chasing;
  private boolean pedalDown;
  private boolean clicking;

  NoteSequencer(BlockSynthesizer synthesizer, int rate, Document document) {
    this.synthesizer = synthesizer;
    this.rate = rate;
    block = new float[synthesizer.blockFrames()];
    used = block.length;
    for (int channel = 0; channel < 16; channel++) {
      send(ShortMessage.CONTROL_CHANGE, channel, 101, 0);
      send(ShortMessage.CONTROL_CHANGE, channel, 100, 0);
      send(ShortMessage.CONTROL_CHANGE, channel, 6, BEND_RANGE_SEMITONES);
    }
    send(ShortMessage.CONTROL_CHANGE, DRUM_CHANNEL, 0, KIT_BANK);
    send(ShortMessage.PROGRAM_CHANGE, DRUM_CHANNEL, 0, 0);
    // Sounds are loaded when they are first chosen, which must not be in the middle of playing.
    Part.PITCHED.forEach(part -> choose(part.channel() - 1, part, document));
  }

  /** Sounds some notes for a moment, in place of those that were touched before. */
  void touch(List<ProjectNote> notes, Document document) {
    release(touched, voice -> true);
    for (ProjectNote note : notes) {
      touched.add(strike(note, note.isDrum() ? DRUM_CHANNEL : TOUCH_CHANNEL, document));
    }
    touchFramesLeft = Math.round(TOUCH_SECONDS * rate);
  }

  /** Whether the beats that are passed sound too. */
  void setClicking(boolean on) {
    clicking = on;
  }

  /** Cuts off whatever still rings. */
  void silence() {
    release(voices, voice -> true);
    pedal(false);
    for (int channel = 0; channel < 16; channel++) {
      send(ShortMessage.CONTROL_CHANGE, channel, ALL_SOUND_OFF, 0);
    }
  }

  /** Fills the start of the array with a slice of the parts that are to be heard. */
  void render(Document document, Set<Part> audible, Transport.Slice slice, float[] into) {
    if (slice.jumped()) {
      release(voices, voice -> true);
      pedal(false);
      playedTo = slice.from();
      chasing = true;
    }
    for (int i = 0; i < slice.frames(); i++) {
      if (used == block.length) {
        double middle = slice.from() + (i + block.length / 2.0) * slice.speed() / rate;
        playTo(Math.min(middle, slice.bounds().to()), document, audible);
        touchFramesLeft -= block.length;
        release(touched, voice -> touchFramesLeft < 0);
        synthesizer.render(block);
        used = 0;
      }
      into[i] = block[used++];
    }
  }

  private void playTo(double now, Document document, Set<Part> audible) {
    List<PedalPress> presses = document.rest().backing().pedal();
    int press = TimeSearch.lastNotAfter(presses, PedalPress::downSeconds, now);
    // A press that has only just begun waits a block, so that a quick change still damps.
    pedal(
        audible.contains(Part.ACCOMPANIMENT)
            && press >= 0
            && presses.get(press).upSeconds() > now
            && presses.get(press).downSeconds() <= playedTo);
    List<ProjectNote> near = document.notes().during(new TimeSpan(playedTo, now));
    near.removeIf(note -> !audible.contains(note.part()));
    // By key and not by identity, so that a note goes on while its end or its velocity is dragged.
    release(
        voices,
        voice -> near.stream().noneMatch(note -> sameKey(note, voice) && note.offset() > now));
    for (ProjectNote note : near) {
      boolean starts = note.onset() >= playedTo && note.onset() < now;
      if (starts || (chasing && note.onset() < now && note.offset() > now)) {
        release(voices, voice -> sameKey(note, voice));
        int channel =
            note.note().bends().isEmpty()
                ? note.part().channel() - 1
                : BEND_CHANNELS[nextBendChannel++ % BEND_CHANNELS.length];
        voices.add(strike(note, channel, document));
      }
    }
    for (Voice voice : voices) {
      List<Bend> bends = voice.note().note().bends();
      int at = TimeSearch.lastNotAfter(bends, Bend::seconds, now);
      if (at >= 0) {
        bend(voice.channel(), bends.get(at).cents());
      }
    }
    if (clicking) {
      click(document.rest().beats(), now);
    }
    playedTo = now;
    chasing = false;
  }

  private void click(List<Beat> beats, double now) {
    int at = TimeSearch.lastNotAfter(beats, Beat::seconds, Math.nextDown(now));
    if (at >= 0 && beats.get(at).seconds() >= playedTo) {
      boolean first = beats.get(at).downbeat();
      send(
          ShortMessage.NOTE_ON,
          DRUM_CHANNEL,
          first ? HIGH_WOOD_BLOCK : LOW_WOOD_BLOCK,
          first ? 127 : 96);
    }
  }

  /** The pedal is the accompaniment's. */
  private void pedal(boolean down) {
    if (down != pedalDown) {
      pedalDown = down;
      send(ShortMessage.CONTROL_CHANGE, Part.ACCOMPANIMENT.channel() - 1, SUSTAIN, down ? 127 : 0);
    }
  }

  private static boolean sameKey(ProjectNote note, Voice voice) {
    return note.pitch() == voice.note().pitch() && note.part() == voice.note().part();
  }

  private Voice strike(ProjectNote one, int channel, Document document) {
    if (!one.isDrum()) {
      choose(channel, one.part(), document);
      double tuningHz = document.rest().backing().tuningHz();
      boolean tuned = one.note().bends().isEmpty() || channel == TOUCH_CHANNEL;
      bend(
          channel,
          tuned
              ? 100 * (Pitches.pitch(tuningHz) - Pitches.pitch(Pitches.STANDARD_TUNING_HZ))
              : one.note().bends().get(0).cents());
    }
    send(ShortMessage.NOTE_ON, channel, one.pitch(), one.note().velocity());
    return new Voice(one, channel);
  }

  private void choose(int channel, Part part, Document document) {
    int program =
        document.hasParts() || part != Part.ACCOMPANIMENT
            ? part.program()
            : document
                .rest()
                .instrument()
                .or(document.rest().backing()::family)
                .map(InstrumentFamily::program)
                .orElse(0);
    if (programs[channel] != program) {
      programs[channel] = program;
      send(ShortMessage.PROGRAM_CHANGE, channel, program, 0);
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
    for (Iterator<Voice> each = among.iterator(); each.hasNext(); ) {
      Voice voice = each.next();
      if (ended.test(voice)) {
        each.remove();
        if (!voice.note().isDrum()) {
          send(ShortMessage.NOTE_OFF, voice.channel(), voice.note().pitch(), 0);
        }
      }
    }
  }

  private void send(int command, int channel, int data1, int data2) {
    try {
      synthesizer.send(new ShortMessage(command, channel, data1, data2));
    } catch (InvalidMidiDataException e) {
      throw new IllegalStateException(e);
    }
  }

  @Override
  public void close() {
    synthesizer.close();
  }
}
