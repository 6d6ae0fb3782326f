package dev.amt.examples;

import dev.amt.plugin.LiveTranscriber;
import java.io.IOException;
import javax.sound.midi.MidiSystem;
import javax.sound.midi.MidiUnavailableException;
import javax.sound.midi.Synthesizer;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.LineUnavailableException;
import javax.sound.sampled.TargetDataLine;

/** Plays what the microphone hears on the JDK's synthesizer, until Enter. Wear headphones. */
public final class MicrophoneToSynthesizer {
  private MicrophoneToSynthesizer() {}

  public static void main(String[] args)
      throws IOException, LineUnavailableException, MidiUnavailableException {
    TargetDataLine microphone =
        AudioSystem.getTargetDataLine(new AudioFormat(44100, 16, 1, true, false));
    try (Synthesizer synthesizer = MidiSystem.getSynthesizer()) {
      synthesizer.open();
      try (LiveTranscriber live = LiveTranscriber.attach(microphone, synthesizer.getReceiver())) {
        System.out.println("Play something. Enter stops.");
        System.in.read();
        live.failure().ifPresent(System.err::println);
      }
    }
  }
}
