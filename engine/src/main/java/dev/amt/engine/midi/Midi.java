package dev.amt.engine.midi;

/** The numbers of MIDI 1.0. Channels count from 0. */
final class Midi {
  static final int CHANNELS = 16;
  static final int KEYS = 128;
  static final int DRUM_CHANNEL = 9;

  static final int NOTE_OFF = 0x80;
  static final int NOTE_ON = 0x90;
  static final int CONTROL = 0xB0;
  static final int PROGRAM = 0xC0;
  static final int CHANNEL_PRESSURE = 0xD0;
  static final int BEND = 0xE0;
  static final int META = 0xFF;

  static final int TICKS_PER_QUARTER = 960;
  static final int TRACK_NAME = 0x03;
  static final int LYRIC = 0x05;
  static final int MARKER = 0x06;
  static final int KEY_SIGNATURE = 0x59;
  static final int TEMPO = 0x51;
  static final int TIME_SIGNATURE = 0x58;

  static final int BANK = 0;
  static final int BANK_FINE = 32;
  static final int DATA_COARSE = 6;
  static final int DATA_FINE = 38;

  static final int NRPN_FINE = 98;
  static final int NRPN_COARSE = 99;
  static final int RPN_FINE = 100;
  static final int RPN_COARSE = 101;
  static final int ALL_SOUND_OFF = 120;
  static final int RESET_CONTROLLERS = 121;
  static final int ALL_NOTES_OFF = 123;

  static final int RPN_BEND_RANGE = 0;
  static final int RPN_MPE_ZONE = 6;
  static final int BEND_CENTRE = 8192;
  static final int USUAL_BEND_SEMITONES = 2;
  static final int MPE_BEND_SEMITONES = 48;

  private Midi() {}
}
