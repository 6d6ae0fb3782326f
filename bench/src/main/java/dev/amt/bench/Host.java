package dev.amt.bench;

import java.io.File;
import java.io.IOException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import javax.sound.midi.InvalidMidiDataException;
import javax.sound.midi.MidiMessage;
import javax.sound.midi.MidiSystem;
import javax.sound.midi.Receiver;
import javax.sound.midi.ShortMessage;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.Clip;

/** A program that knows only Java Sound. It fails unless it gets a note. */
public final class Host {
  private static final String NAME = "AMT Transcriber";
  private static final int RATE = 44_100;

  private Host() {}

  /** Opens a recording as a sequence; or with no argument, plays a tone to the device. */
  public static void main(String[] args) throws Exception {
    System.exit((args.length == 0 ? hearsTone() : hasNotes(new File(args[0]))) ? 0 : 1);
  }

  private static boolean hasNotes(File recording) throws IOException, InvalidMidiDataException {
    return MidiSystem.getSequence(recording).getTickLength() > 0;
  }

  private static boolean hearsTone() throws Exception {
    System.setProperty("amt.input", "none");
    System.setProperty("javax.sound.midi.Transmitter", "#" + NAME);
    System.setProperty("javax.sound.sampled.Clip", "#" + NAME);
    CountDownLatch heard = new CountDownLatch(1);
    MidiSystem.getTransmitter()
        .setReceiver(
            new Receiver() {
              @Override
              public void send(MidiMessage message, long time) {
                if (message instanceof ShortMessage note
                    && note.getCommand() == ShortMessage.NOTE_ON) {
                  heard.countDown();
                }
              }

              @Override
              public void close() {}
            });
    byte[] sawtooth = new byte[RATE];
    for (int i = 0; i < sawtooth.length; i++) {
      sawtooth[i] = (byte) (i % 100 - 50);
    }
    Clip clip = AudioSystem.getClip();
    clip.open(new AudioFormat(RATE, Byte.SIZE, 1, true, false), sawtooth, 0, sawtooth.length);
    clip.start();
    return heard.await(10, TimeUnit.SECONDS);
  }
}
