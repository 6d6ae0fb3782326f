package dev.amt.plugin.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Properties;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import javax.sound.midi.MidiDevice;
import javax.sound.midi.MidiSystem;
import javax.sound.midi.MidiUnavailableException;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.LineUnavailableException;
import javax.sound.sampled.Mixer;
import javax.sound.sampled.SourceDataLine;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Timeout;

/** A test that plays the host. It must leave no thread and no line of the plugin behind. */
@Timeout(value = 180, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
public abstract class Host {
  protected static final String NAME = "AMT Transcriber";

  protected final KeptMessages heard = new KeptMessages();
  private final Properties before = (Properties) System.getProperties().clone();

  @BeforeEach
  final void leaveTheMicrophoneAlone() {
    System.setProperty("amt.input", "none");
  }

  @AfterEach
  final void nothingIsLeftBehind() throws MidiUnavailableException {
    try {
      device().close();
      assertEquals(0, mixer().getSourceLines().length, "open lines");
      await("the end of the plugin's threads", () -> threads().isEmpty());
    } finally {
      mixer().close();
      FakeCards.CARDS.clear();
      FakeKeyboard.plugged = null;
      System.setProperties(before);
    }
  }

  /** Waits for a condition, as long as a very slow machine might need. */
  public static void await(String what, BooleanSupplier condition) {
    long start = System.nanoTime();
    while (!condition.getAsBoolean()) {
      assertTrue(
          System.nanoTime() - start < TimeUnit.SECONDS.toNanos(40), "waited in vain for " + what);
      LockSupport.parkNanos(5_000_000);
    }
  }

  protected static List<Thread> threads() {
    return Thread.getAllStackTraces().keySet().stream()
        .filter(thread -> thread.getName().startsWith(NAME))
        .toList();
  }

  protected static MidiDevice device() throws MidiUnavailableException {
    return MidiSystem.getMidiDevice(
        Stream.of(MidiSystem.getMidiDeviceInfo())
            .filter(info -> info.getName().equals(NAME))
            .findFirst()
            .orElseThrow());
  }

  protected static Mixer mixer() {
    return AudioSystem.getMixer(
        Stream.of(AudioSystem.getMixerInfo())
            .filter(info -> info.getName().equals(NAME))
            .findFirst()
            .orElseThrow());
  }

  /** Opens the device, with {@link #heard} connected. */
  protected final MidiDevice openDevice() throws MidiUnavailableException {
    MidiDevice device = device();
    device.open();
    device.getTransmitter().setReceiver(heard);
    return device;
  }

  /** Returns a running line that takes any test's audio in one write, so that it cannot run dry. */
  protected static SourceDataLine line(AudioFormat format) throws LineUnavailableException {
    SourceDataLine line = AudioSystem.getSourceDataLine(format, mixer().getMixerInfo());
    line.open(format, 20 * (int) format.getSampleRate() * format.getFrameSize());
    line.start();
    return line;
  }

  /** Has {@link Audio#MONO} audio analysed to its end, without waiting for it to be played. */
  protected static void play(byte[] bytes) throws LineUnavailableException {
    try (SourceDataLine line = line(Audio.MONO)) {
      write(line, bytes);
    }
  }

  protected static void write(SourceDataLine line, byte[] bytes) {
    assertEquals(bytes.length, line.write(bytes, 0, bytes.length));
  }
}
