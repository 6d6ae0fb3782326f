package dev.amt.engine.midi;

import dev.amt.engine.ControlChange;

/** One MIDI channel as its receiver has it, so that nothing is sent twice or left hanging. */
final class ChannelState {
  private static final int NONE = -1;

  final int number;

  /** How far the wheel bends, in semitones. */
  int range = Midi.USUAL_BEND_SEMITONES;

  /** Whether the receiver has been told the range. */
  boolean declared;

  int notes;
  long lastUse;

  private final MidiSink sink;
  private final double[] controlledAt = new double[128];
  private int program = NONE;
  private int wheel = Midi.BEND_CENTRE;
  private double bentCents;
  private double bentAt;
  private int sustain;

  /** {@code number} counts from 0. */
  ChannelState(int number, MidiSink sink) {
    this.number = number;
    this.sink = sink;
  }

  /** Forgets what was declared, as when the channel gets another use. */
  void reset() {
    declared = false;
    program = NONE;
    range = Midi.USUAL_BEND_SEMITONES;
  }

  void send(int command, int data1, int data2, double seconds) {
    sink.message(command | number, data1, data2, seconds);
  }

  void program(int wanted, double seconds) {
    if (program != wanted) {
      program = wanted;
      send(Midi.PROGRAM, wanted, 0, seconds);
    }
  }

  void control(int controller, int value, double seconds) {
    if (controller != ControlChange.SUSTAIN || value != sustain) {
      sustain = controller == ControlChange.SUSTAIN ? value : sustain;
      controlledAt[controller] = Math.max(controlledAt[controller], seconds);
      send(Midi.CONTROL, controller, value, controlledAt[controller]);
    }
  }

  /** Returns a controller to the value that General MIDI starts it at. */
  void rest(int controller, double seconds) {
    int value =
        switch (controller) {
          case 7 -> 100;
          case 11 -> 127;
          case 8, 10, 70, 71, 72, 73, 74, 75, 76, 77, 78, 79 -> 64;
          case 91 -> 40;
          default -> 0;
        };
    control(controller, value, seconds);
  }

  /** Returns whether a bend would move the wheel. */
  boolean isMovedBy(double cents) {
    return wheelFor(cents) != wheel;
  }

  /** Bends, as far as the range goes. */
  void bend(double cents, double seconds) {
    wheel = wheelFor(cents);
    bentCents = cents;
    bentAt = seconds;
    send(Midi.BEND, wheel & 0x7F, wheel >> 7, seconds);
  }

  /** Centres the wheel, never before its last move, and returns the time from which it is so. */
  double centre(double seconds) {
    if (wheel == Midi.BEND_CENTRE) {
      bentCents = 0;
      return seconds;
    }
    bend(0, Math.max(seconds, bentAt));
    return bentAt;
  }

  /** Tells the receiver how far the wheel bends. A note that is bent keeps its pitch. */
  void declare(int semitones, double seconds) {
    declared = true;
    range = semitones;
    double time = Math.max(seconds, bentAt);
    parameter(Midi.RPN_BEND_RANGE, range, time);
    if (isMovedBy(bentCents)) {
      bend(bentCents, time);
    }
  }

  /** Selects a registered parameter, sets it, and deselects it against stray data entry. */
  void parameter(int parameter, int value, double seconds) {
    send(Midi.CONTROL, Midi.RPN_COARSE, 0, seconds);
    send(Midi.CONTROL, Midi.RPN_FINE, parameter, seconds);
    send(Midi.CONTROL, Midi.DATA_COARSE, value, seconds);
    // No fine byte follows. The coarse one zeroes it, and JUCE's MPE parser would take the two for
    // one number, and bend 128 times too far.
    send(Midi.CONTROL, Midi.RPN_COARSE, 127, seconds);
    send(Midi.CONTROL, Midi.RPN_FINE, 127, seconds);
  }

  private int wheelFor(double cents) {
    double steps = Midi.BEND_CENTRE * cents / (100 * range);
    return Midi.BEND_CENTRE
        + (int) Math.round(Math.max(-Midi.BEND_CENTRE, Math.min(Midi.BEND_CENTRE - 1, steps)));
  }
}
