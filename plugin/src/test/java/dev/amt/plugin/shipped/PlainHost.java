package dev.amt.plugin.shipped;

import java.io.File;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.sound.midi.MidiDevice;
import javax.sound.midi.MidiMessage;
import javax.sound.midi.MidiSystem;
import javax.sound.midi.MidiUnavailableException;
import javax.sound.midi.Receiver;
import javax.sound.midi.Sequence;
import javax.sound.midi.Sequencer;
import javax.sound.midi.ShortMessage;
import javax.sound.midi.Transmitter;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.Clip;
import javax.sound.sampled.DataLine;
import javax.sound.sampled.Line;
import javax.sound.sampled.Mixer;
import javax.sound.sampled.SourceDataLine;

/** A program that knows only {@code javax.sound}. It runs in a JVM of its own. */
public final class PlainHost implements Receiver {
  private static final String NAME = "AMT Transcriber";

  private final CountDownLatch lastNoteEnded = new CountDownLatch(1);

  private PlainHost() {}

  public static void main(String[] args) throws Exception {
    switch (args[0]) {
      case "defaults" -> defaults();
      case "services" -> services(new File(args[1]));
      case "everything" -> everything(new File(args[1]));
      default -> record(args[1]);
    }
  }

  private static void defaults() {
    AudioFormat cd = new AudioFormat(44100, 16, 2, true, false);
    show(() -> AudioSystem.getMixer(null).getMixerInfo().getName());
    show(() -> AudioSystem.isLineSupported(new DataLine.Info(SourceDataLine.class, cd)));
    show(() -> AudioSystem.getSourceLineInfo(new Line.Info(Clip.class)).length);
    show(() -> AudioSystem.getSourceDataLine(cd).getClass());
    show(() -> AudioSystem.getTargetDataLine(cd).getClass());
    show(() -> AudioSystem.getClip().getClass());
    show(() -> MidiSystem.getSynthesizer().getClass());
    show(
        () -> {
          try (Receiver receiver = MidiSystem.getReceiver()) {
            return receiver.getClass();
          }
        });
    show(() -> List.of(AudioSystem.getTargetEncodings(cd)));
  }

  /** Goes through each kind of provider that the jar has. */
  private static void everything(File wav) throws Exception {
    System.setProperty("amt.tap", "true");
    defaults();
    show(() -> List.of(MidiSystem.getMidiDeviceInfo()));
    show(() -> MidiSystem.getMidiDevice(MidiSystem.getMidiDeviceInfo()[0]).getClass());
    show(() -> List.of(AudioSystem.getMixerInfo()));
    show(() -> MidiSystem.getSequence(wav));
    show(() -> MidiSystem.getSequence(wav.toURI().toURL()));
    show(() -> MidiSystem.getMidiFileFormat(wav));
    show(() -> AudioSystem.getAudioFileFormat(wav).getType());
    try (AudioInputStream audio = AudioSystem.getAudioInputStream(wav)) {
      show(audio::getClass);
      show(() -> AudioSystem.getAudioInputStream(AudioFormat.Encoding.ULAW, audio).getClass());
    }
  }

  private static void show(Callable<Object> lookUp) {
    try {
      System.out.println(lookUp.call());
    } catch (Exception e) {
      System.out.println(e.getClass());
    }
  }

  /** Ends without closing the device: the JVM must be free to go. */
  private static void services(File wav) throws Exception {
    System.out.println("sequence " + keys(MidiSystem.getSequence(wav)));
    device().open();
    Mixer.Info mixer =
        Stream.of(AudioSystem.getMixerInfo())
            .filter(info -> info.getName().equals(NAME))
            .findFirst()
            .orElseThrow();
    System.out.println(
        "mixer "
            + keys(
                take(
                    () -> {
                      try (AudioInputStream audio = AudioSystem.getAudioInputStream(wav);
                          SourceDataLine line =
                              AudioSystem.getSourceDataLine(audio.getFormat(), mixer)) {
                        byte[] bytes = audio.readAllBytes();
                        line.open(audio.getFormat(), 10 * bytes.length);
                        line.start();
                        return line.write(bytes, 0, bytes.length);
                      }
                    })));
    System.setProperty("amt.tap", "true");
    System.out.println(
        "tap "
            + keys(
                take(
                    () -> {
                      try (AudioInputStream audio = AudioSystem.getAudioInputStream(wav)) {
                        return audio.readAllBytes();
                      }
                    })));
  }

  /** Prints the keys of what another program plays, up to the end of a G4. */
  private static void record(String wav) throws Exception {
    try (MidiDevice device = device()) {
      device.open();
      PlainHost host = new PlainHost();
      device.getTransmitter().setReceiver(host);
      Sequence take =
          take(
              () -> {
                int status = new ProcessBuilder("paplay", wav).inheritIO().start().waitFor();
                host.lastNoteEnded.await();
                return status;
              });
      System.out.println(keys(take).stream().distinct().toList());
    }
  }

  @Override
  public void send(MidiMessage message, long timeStamp) {
    if (message.getStatus() == ShortMessage.NOTE_OFF && message.getMessage()[1] == 67) {
      lastNoteEnded.countDown();
    }
  }

  @Override
  public void close() {}

  /** Records the device with the JDK's sequencer, at a tick a millisecond. */
  private static Sequence take(Callable<Object> performance) throws Exception {
    Sequence take = new Sequence(Sequence.PPQ, 500, 1);
    try (Sequencer sequencer = MidiSystem.getSequencer(false);
        Transmitter transmitter = device().getTransmitter()) {
      sequencer.open();
      sequencer.setSequence(take);
      sequencer.recordEnable(take.getTracks()[0], -1);
      sequencer.startRecording();
      transmitter.setReceiver(sequencer.getReceiver());
      performance.call();
    }
    return take;
  }

  private static List<Integer> keys(Sequence sequence) {
    return Stream.of(sequence.getTracks())
        .flatMap(track -> IntStream.range(0, track.size()).mapToObj(i -> track.get(i).getMessage()))
        .filter(message -> message.getStatus() == ShortMessage.NOTE_ON)
        .map(message -> (int) message.getMessage()[1])
        .toList();
  }

  private static MidiDevice device() throws MidiUnavailableException {
    return MidiSystem.getMidiDevice(
        Stream.of(MidiSystem.getMidiDeviceInfo())
            .filter(info -> info.getName().equals(NAME))
            .findFirst()
            .orElseThrow());
  }
}
