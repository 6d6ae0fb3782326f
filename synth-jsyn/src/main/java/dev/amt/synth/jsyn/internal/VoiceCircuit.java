package dev.amt.synth.jsyn.internal;

import com.jsyn.ports.UnitOutputPort;
import com.jsyn.unitgen.Add;
import com.jsyn.unitgen.Circuit;
import com.jsyn.unitgen.EnvelopeDAHDSR;
import com.jsyn.unitgen.FunctionOscillator;

/**
 * The circuit of one note: two wave-table oscillators, each with its envelope. One holds the body
 * of the tone; the other adds brightness that grows with velocity and dies sooner.
 */
public final class VoiceCircuit extends Circuit {
  private static final double FULL_AMPLITUDE = 0.22;

  /** JSyn's envelope times are those of a fall by 90 dB. */
  private static final double RELEASE_SECONDS = 0.25;

  private final FunctionOscillator body = new FunctionOscillator();
  private final FunctionOscillator edge = new FunctionOscillator();
  private final EnvelopeDAHDSR bodyEnvelope = new EnvelopeDAHDSR();
  private final EnvelopeDAHDSR edgeEnvelope = new EnvelopeDAHDSR();
  private final Add sum = new Add();

  private double strength;

  public VoiceCircuit() {
    add(bodyEnvelope);
    add(edgeEnvelope);
    add(body);
    add(edge);
    add(sum);
    bodyEnvelope.output.connect(body.amplitude);
    edgeEnvelope.output.connect(edge.amplitude);
    body.output.connect(sum.inputA);
    edge.output.connect(sum.inputB);
    bodyEnvelope.release.set(RELEASE_SECONDS);
    edgeEnvelope.release.set(RELEASE_SECONDS);
    edgeEnvelope.sustain.set(0);
    bodyEnvelope.setupAutoDisable(this);
  }

  public UnitOutputPort output() {
    return sum.output;
  }

  /** Starts a note of a General MIDI program; see the other {@code strike}. */
  public void strike(int key, double force, int program) {
    strike(key, force, Timbre.of(program));
  }

  /** Starts a note, with a force from 0 to 1. It is heard once it is tuned and amplified. */
  void strike(int key, double force, Timbre timbre) {
    strength = force;
    WaveTables.Pair waves = WaveTables.of(timbre, key, getFrameRate());
    body.function.set(waves.body());
    edge.function.set(waves.edge());
    // The oscillators must stay in phase, or their partials would cancel.
    body.phase.set(0);
    edge.phase.set(0);
    double decay = timbre.decaySeconds * Math.pow(2, (60 - key) / 30.0);
    bodyEnvelope.attack.set(timbre.attackSeconds);
    bodyEnvelope.decay.set(decay);
    bodyEnvelope.sustain.set(timbre.sustainLevel);
    edgeEnvelope.attack.set(timbre.attackSeconds);
    edgeEnvelope.decay.set(decay / 6);
    bodyEnvelope.input.on();
    edgeEnvelope.input.on();
  }

  public void tune(double hertz) {
    body.frequency.set(hertz);
    edge.frequency.set(hertz);
  }

  public void amplify(double gain) {
    // The square law is General MIDI's.
    double amplitude = FULL_AMPLITUDE * strength * strength * gain;
    bodyEnvelope.amplitude.set(amplitude);
    edgeEnvelope.amplitude.set(amplitude * strength * 0.6);
  }

  public void release() {
    bodyEnvelope.input.off();
    edgeEnvelope.input.off();
  }
}
