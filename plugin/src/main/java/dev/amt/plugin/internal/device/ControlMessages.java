package dev.amt.plugin.internal.device;

import dev.amt.engine.Preset;
import dev.amt.engine.Settings;
import dev.amt.plugin.internal.live.LiveSession;
import java.util.List;
import javax.sound.midi.MidiMessage;
import javax.sound.midi.ShortMessage;

/** What the messages sent to the device mean. Any channel will do. */
final class ControlMessages {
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

  private ControlMessages() {}

  /** Obeys a message, or ignores it. A reset returns to {@code initial}. */
  static void apply(MidiMessage message, LiveSession session, Settings initial) {
    int command = message.getStatus() & 0xF0;
    byte[] bytes = message.getMessage();
    // The status of a system reset also starts every meta event.
    if (message.getStatus() == ShortMessage.SYSTEM_RESET && message.getLength() == 1) {
      session.merger().allNotesOff();
      session.update(settings -> initial);
    } else if (command == ShortMessage.PROGRAM_CHANGE && message.getLength() >= 2) {
      int program = bytes[1] & 0x7F;
      if (program < PROGRAMS.size()) {
        Preset preset = PROGRAMS.get(program);
        // A message has no way to be refused, so one that the other settings rule out is ignored.
        session.update(
            settings ->
                preset.hasParts() && !settings.suitsParts()
                    ? settings
                    : settings.withPreset(preset));
      }
    } else if (command == ShortMessage.CONTROL_CHANGE && message.getLength() >= 3) {
      int controller = bytes[1] & 0x7F;
      // The mode messages above all-notes-off imply it.
      if (controller == ALL_SOUND_OFF || controller >= ALL_NOTES_OFF) {
        session.merger().allNotesOff();
      } else {
        session.update(
            settings -> controller == RESET ? initial : set(settings, controller, bytes[2] & 0x7F));
      }
    }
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
