package dev.amt.examples;

import dev.amt.engine.Pitches;
import dev.amt.plugin.LiveTranscriber;
import java.io.File;
import java.io.IOException;
import javax.sound.midi.MidiMessage;
import javax.sound.midi.Receiver;
import javax.sound.midi.ShortMessage;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.LineUnavailableException;
import javax.sound.sampled.SourceDataLine;
import javax.sound.sampled.UnsupportedAudioFileException;

/** Plays the WAV or AIFF file that is its argument, and prints each note as it is heard. */
public final class TapAPlayer {
  private TapAPlayer() {}

  public static void main(String[] args)
      throws IOException, LineUnavailableException, UnsupportedAudioFileException {
    try (AudioInputStream audio = AudioSystem.getAudioInputStream(new File(args[0]));
        // The one change to an ordinary player: its line is wrapped.
        SourceDataLine line =
            LiveTranscriber.attach(
                AudioSystem.getSourceDataLine(audio.getFormat()), new Printer())) {
      line.open(audio.getFormat());
      line.start();
      byte[] block = new byte[1024 * audio.getFormat().getFrameSize()];
      for (int length = audio.read(block); length >= 0; length = audio.read(block)) {
        line.write(block, 0, length);
      }
      line.drain();
    }
  }

  private static final class Printer implements Receiver {
    @Override
    public void send(MidiMessage message, long timeStamp) {
      if (message instanceof ShortMessage note && note.getCommand() == ShortMessage.NOTE_ON) {
        System.out.println(Pitches.name(note.getData1()));
      }
    }

    @Override
    public void close() {}
  }
}
