package dev.amt.bench;

import dev.amt.engine.Settings;
import dev.amt.engine.Transcriber;
import dev.amt.engine.internal.ActivationFrame;
import dev.amt.engine.internal.Clock;
import dev.amt.engine.internal.decode.Decoder;
import dev.amt.engine.internal.dsp.SampleHistory;
import dev.amt.engine.internal.network.FrontEnd;
import dev.amt.engine.internal.network.NetworkAnalyzer;
import dev.amt.engine.internal.stream.Analyzer;
import dev.amt.engine.internal.stream.HopCutter;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** The stages of the default method. One operation is one second of audio. */
@State(Scope.Thread)
@OperationsPerInvocation(StageBenchmarks.SECONDS)
public class StageBenchmarks {
  static final int SECONDS = 8;
  private static final int RECORDING_SECONDS = 60;

  private final Settings settings = Settings.defaults();
  private final Music music = Music.fromProperty();
  private final float[] input = music.cut(0, SECONDS * Music.RATE, Music.RATE);
  private final float[] resampled = music.cut(0, SECONDS * Clock.RATE, Clock.RATE);
  private final SampleHistory audio = new SampleHistory(SECONDS * Clock.RATE);
  private final EventCounter counter = new EventCounter();
  private final HopCutter cutter = new HopCutter(Music.RATE, 1, audio, () -> {});
  private final FrontEnd frontEnd = new FrontEnd(OptionalDouble.empty());
  private final float[] features = new float[FrontEnd.FEATURES];
  private final Analyzer analyzer = NetworkAnalyzer.forStream(settings);
  private final Decoder decoder =
      new Decoder(settings, analyzer.outputs(), audio, counter.asPerformanceListener());
  private final List<ActivationFrame> frames = new ArrayList<>();
  private final float[] recording = music.cut(0, RECORDING_SECONDS * Music.RATE, Music.RATE);

  @Benchmark
  public long resampler() {
    cutter.push(input, 0, input.length);
    return audio.end();
  }

  @Benchmark
  public float[] frontEnd() {
    eachHop(() -> frontEnd.features(audio, features));
    return features;
  }

  /** The first call, in the warm-up, keeps the network's frames; the others only decode them. */
  @Benchmark
  public long tracker() {
    if (frames.isEmpty()) {
      eachHop(() -> analyzer.hop(audio, frame -> frames.add(copy(frame))));
    }
    for (int hop = 0; hop < frames.size(); hop++) {
      audio.append(resampled, hop * Clock.HOP, Clock.HOP);
      ActivationFrame frame = frames.get(hop);
      frame.first().index += frames.size();
      decoder.accept(frame);
    }
    return counter.events;
  }

  private ActivationFrame copy(ActivationFrame frame) {
    ByteBuffer bytes = frame.buffer(1);
    frame.write(bytes);
    return new ActivationFrame(analyzer.outputs()).read(bytes.flip());
  }

  @Benchmark
  @OperationsPerInvocation(RECORDING_SECONDS)
  public long wholeEngine() {
    return Transcriber.transcribe(settings, Music.RATE, 1, recording).notes().size();
  }

  private void eachHop(Runnable work) {
    for (int at = 0; at < resampled.length; at += Clock.HOP) {
      audio.append(resampled, at, Clock.HOP);
      work.run();
    }
  }
}
