package dev.amt.synth.jsyn.internal;

/** The program, wheel and controllers of one MIDI channel. */
final class ChannelControls {
  private static final int CENTRE = 8192;
  private static final int NO_PARAMETER = 0x3FFF;
  private static final int BEND_RANGE = 0;
  private static final int DEFAULT_VOLUME = 100;

  private Timbre timbre = Timbre.KEYS;
  private int wheel = CENTRE;
  private double rangeSemitones = 2;
  private int parameter = NO_PARAMETER;
  private int volume = DEFAULT_VOLUME;
  private int expression = 127;
  private boolean pedal;

  Timbre timbre() {
    return timbre;
  }

  double bendSemitones() {
    return rangeSemitones * (wheel - CENTRE) / CENTRE;
  }

  double gain() {
    return Math.pow(volume * expression / (DEFAULT_VOLUME * 127.0), 2);
  }

  boolean pedal() {
    return pedal;
  }

  void program(int program) {
    timbre = Timbre.of(program);
  }

  void bend(int value) {
    wheel = value;
  }

  void control(int controller, int value) {
    switch (controller) {
      case 6 -> rangeSemitones = parameter == BEND_RANGE ? value : rangeSemitones;
      case 38 ->
          rangeSemitones =
              parameter == BEND_RANGE
                  ? Math.floor(rangeSemitones) + Math.min(value, 99) / 100.0
                  : rangeSemitones;
      case 7 -> volume = value;
      case 11 -> expression = value;
      case 64 -> pedal = value >= 64;
      case 98, 99 -> parameter = NO_PARAMETER;
      case 100 -> parameter = (parameter & ~0x7F) | value;
      case 101 -> parameter = (parameter & 0x7F) | (value << 7);
      case 121 -> reset();
      default -> {}
    }
  }

  private void reset() {
    wheel = CENTRE;
    expression = 127;
    pedal = false;
    parameter = NO_PARAMETER;
  }
}
