package dev.amt.app.daw;

import dev.amt.app.daw.ShellPipe.Block;
import dev.amt.engine.PerformanceListener;
import dev.amt.engine.Settings;
import dev.amt.engine.Transcriber;
import dev.amt.engine.midi.MidiEncoder;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;
import javax.sound.midi.ShortMessage;
import org.jspecify.annotations.Nullable;

/**
 * Turns the host's blocks into MIDI messages, each for one sample. Where the host has been told of
 * a latency, that is the sample at which the note was played, so much later. Otherwise it is the
 * sample with which the note was found.
 */
final class BlockTranscriber {
  /** A MIDI message for the sample at a position of one of the shell's streams. */
  record TimedMessage(int stream, long position, int status, int data1, int data2) {}

  private record Change(long position, Settings settings) {}

  // So few frames are pushed at a time that a long block delays no note.
  private static final int STEP_FRAMES = 32;

  private final Consumer<TimedMessage> out;
  private final PerformanceListener watcher;
  private final float[] step = new float[STEP_FRAMES * ShellPipe.CHANNELS];
  private final Deque<Change> changes = new ArrayDeque<>();
  private @Nullable Transcriber transcriber;
  private @Nullable MidiEncoder encoder;
  private Settings settings = Settings.live();
  private int stream;
  private long position;

  /** The watcher gets the events that the messages are made of. */
  BlockTranscriber(Consumer<TimedMessage> out, PerformanceListener watcher) {
    this.out = out;
    this.watcher = watcher;
  }

  void push(Block block, Settings wanted) {
    Transcriber current = transcriberFor(block, wanted);
    int frames = block.frames();
    for (int done = 0; done < frames; ) {
      int count = (int) Math.min(frames - done, STEP_FRAMES - position % STEP_FRAMES);
      for (int i = 0; i < count * ShellPipe.CHANNELS; i++) {
        step[i] =
            block.planes().get(i % ShellPipe.CHANNELS * frames + done + i / ShellPipe.CHANNELS);
      }
      while (!changes.isEmpty() && changes.element().position() <= position) {
        current.update(changes.remove().settings());
      }
      done += count;
      position += count;
      current.push(step, 0, count * ShellPipe.CHANNELS);
    }
  }

  /** Ends the notes. The next block starts afresh. */
  void rest() {
    if (transcriber != null && encoder != null) {
      transcriber.close();
      encoder.finish(transcriber.positionSeconds());
    }
    transcriber = null;
    changes.clear();
  }

  @SuppressWarnings("ReferenceEquality") // Equality is slow, and this runs for each block.
  private Transcriber transcriberFor(Block block, Settings wanted) {
    boolean changed = wanted != settings;
    settings = wanted;
    if (transcriber == null
        || block.stream() != stream
        || block.position() != position
        || (changed && !transcriber.canUpdate(wanted))) {
      rest();
      return start(block);
    }
    if (changed) {
      // Automation is meant for the notes that are played now, and those are decided later.
      double seconds = block.latency() > 0 ? transcriber.delaySeconds() : 0;
      changes.add(new Change(position + Math.round(seconds * block.rate()), wanted));
    }
    return transcriber;
  }

  private Transcriber start(Block block) {
    stream = block.stream();
    position = block.position();
    long origin = block.position() + block.latency();
    encoder =
        new MidiEncoder(
            settings,
            (status, data1, data2, seconds) -> {
              long due =
                  block.latency() > 0 ? origin + Math.round(seconds * block.rate()) : position - 1;
              // In a DAW the musician has chosen the instrument's sound.
              if ((status & 0xF0) != ShortMessage.PROGRAM_CHANGE) {
                out.accept(new TimedMessage(stream, due, status, data1, data2));
              }
            });
    transcriber =
        Transcriber.create(settings, block.rate(), ShellPipe.CHANNELS, encoder.andThen(watcher));
    return transcriber;
  }
}
