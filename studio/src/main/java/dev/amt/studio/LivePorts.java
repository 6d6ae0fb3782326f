package dev.amt.studio;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import javax.sound.midi.Receiver;
import javax.sound.sampled.AudioInputStream;

/**
 * The ports of a sound server that Java Sound does not list, such as JACK, for the live panel to
 * offer. It calls these methods in the background. An {@link IOException}'s message is shown.
 */
public interface LivePorts {
  /** Returns the server's name, which is shown before that of each port. */
  String name();

  /** Returns the names of what can be heard; none if the server is not running. */
  List<String> audioInputs();

  /** Likewise of what takes MIDI. */
  List<String> midiOutputs();

  /** Likewise of what sends MIDI. */
  List<String> midiInputs();

  /** Returns the audio of one of the {@link #audioInputs()} from now on, until it is closed. */
  AudioInputStream openAudio(String input) throws IOException;

  /** Opens one of the {@link #midiOutputs()}, until the receiver is closed. */
  Receiver openOutput(String output) throws IOException;

  /** Sends what comes from one of the {@link #midiInputs()} to a receiver, until that is ended. */
  Closeable openInput(String input, Receiver receiver) throws IOException;

  /** Returns why the open ports no longer work, if that is so. It must not block. */
  Optional<String> failure();
}
