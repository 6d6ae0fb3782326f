package dev.amt.plugin;

import dev.amt.engine.Patch;
import dev.amt.engine.Preset;
import dev.amt.engine.Settings;
import java.util.List;
import java.util.OptionalInt;
import javax.sound.midi.MidiMessage;
import javax.sound.midi.ShortMessage;

/**
 * What the program changes and controllers that the MIDI device obeys mean, for a program that
 * takes them from a footswitch.
 */
public final class ControlMessages {
  // The order is promised to users, whatever becomes of the enum's.
  private static final List<Preset> PROGRAMS =
      List.of(
          Preset.AUTO,
          Preset.PIANO,
          Preset.GUITAR,
          Preset.BASS,
          Preset.VOICE,
          Preset.SOLO,
          Preset.BAND,
          Preset.DRUMS);

  // MIDI 1.0 leaves 102 to 119 undefined, so no keyboard sends them by accident.
  private static final int SENSITIVITY = 102;
  private static final int LOWEST_PITCH = 103;
  private static final int HIGHEST_PITCH = 104;
  private static final int MIN_DURATION = 105;
  private static final int GATE = 106;
  private static final int ALL_SOUND_OFF = 120;
  private static final int RESET = 121;
  private static final int ALL_NOTES_OFF = 123;

  private static final int NONE = -1;

  private ControlMessages() {}

  /** Returns whether a message asks for all notes to end. */
  public static boolean endsNotes(MidiMessage message) {
    int controller = first(message, ShortMessage.CONTROL_CHANGE, 3);
    // The mode messages above all-notes-off imply it.
    return isSystemReset(message) || controller == ALL_SOUND_OFF || controller >= ALL_NOTES_OFF;
  }

  /**
   * Returns the place, from 0, of the saved patch that a program change above the presets picks.
   */
  public static OptionalInt patchNumber(MidiMessage message) {
    int number = first(message, ShortMessage.PROGRAM_CHANGE, 2) - PROGRAMS.size();
    return number < 0 ? OptionalInt.empty() : OptionalInt.of(number);
  }

  /**
   * Returns the settings after a message on any channel. A reset returns to {@code initial}. A
   * message has no way to be refused, so one that the other settings rule out is ignored.
   */
  public static Settings apply(MidiMessage message, Settings settings, Settings initial) {
    int program = first(message, ShortMessage.PROGRAM_CHANGE, 2);
    int controller = first(message, ShortMessage.CONTROL_CHANGE, 3);
    if (isSystemReset(message) || controller == RESET) {
      return initial;
    }
    if (program != NONE && program < PROGRAMS.size()) {
      Preset preset = PROGRAMS.get(program);
      return preset.hasParts() && !settings.suitsParts() ? settings : settings.withPreset(preset);
    }
    return controller == NONE
        ? settings
        : set(settings, controller, message.getMessage()[2] & 0x7F);
  }

  /**
   * The same for several instruments. A message is for the one that sends on its channel, or else
   * for the first. A reset returns them all to {@code initial}.
   */
  public static Patch apply(MidiMessage message, Patch patch, Patch initial) {
    if (isSystemReset(message) || first(message, ShortMessage.CONTROL_CHANGE, 3) == RESET) {
      return initial;
    }
    int target = patch.sender((message.getStatus() & 0x0F) + 1).orElse(0);
    Settings settings = patch.instruments().get(target);
    try {
      return patch.with(target, apply(message, settings, settings));
    } catch (IllegalArgumentException e) {
      // A band would take another instrument's MIDI channel.
      return patch;
    }
  }

  /** Its status also starts every meta event. */
  private static boolean isSystemReset(MidiMessage message) {
    return message.getStatus() == ShortMessage.SYSTEM_RESET && message.getLength() == 1;
  }

  /** Returns the first data byte, if this is a whole message of that kind. */
  private static int first(MidiMessage message, int command, int length) {
    return (message.getStatus() & 0xF0) == command && message.getLength() >= length
        ? message.getMessage()[1] & 0x7F
        : NONE;
  }

  private static Settings set(Settings settings, int controller, int value) {
    return switch (controller) {
      // 64, a knob's centre, is exactly the default.
      case SENSITIVITY ->
          settings.withSensitivity(value <= 64 ? value / 128.0 : (value - 1) / 126.0);
      case LOWEST_PITCH -> settings.withRange(value, Math.max(value, settings.highestPitch()));
      case HIGHEST_PITCH -> settings.withRange(Math.min(value, settings.lowestPitch()), value);
      case MIN_DURATION -> settings.withMinDurationSeconds(value / 100.0);
      case GATE -> settings.withGateDb(Math.max(-120, value - 127));
      default -> settings;
    };
  }
}
