package dev.amt.examples;

import dev.amt.engine.NoteListener;
import dev.amt.engine.Pitches;
import dev.amt.engine.Settings;
import dev.amt.plugin.LiveTranscriber;
import java.io.File;
import java.io.IOException;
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
        LiveTranscriber live = LiveTranscriber.open(Settings.live());
        // The one change to an ordinary player: its line is wrapped.
        SourceDataLine line = live.tap(AudioSystem.getSourceDataLine(audio.getFormat()))) {
      live.addListener(new Printer());
      line.open(audio.getFormat());
      line.start();
      byte[] block = new byte[1024 * audio.getFormat().getFrameSize()];
      for (int length = audio.read(block); length >= 0; length = audio.read(block)) {
        line.write(block, 0, length);
      }
      line.drain();
    }
  }

  private static final class Printer implements NoteListener {
    @Override
    public void noteOn(int pitch, int velocity, double seconds) {
      System.out.println(Pitches.name(pitch));
    }

    @Override
    public void noteOff(int pitch, double seconds) {}
  }
}
