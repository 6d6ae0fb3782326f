package dev.amt.engine.midi;

/** Takes MIDI channel messages, such as those of a {@link MidiEncoder}. */
@FunctionalInterface
public interface MidiSink {
  /**
   * Takes one message.
   *
   * @param status the command in the high four bits, the channel in the low four
   * @param data2 0 for a program change, which has only one data byte
   * @param seconds the time of the event that caused it
   */
  void message(int status, int data1, int data2, double seconds);
}
