package dev.amt.engine.internal;

import dev.amt.engine.Part;
import java.util.List;

/**
 * What a model declares of its outputs. A driver builds its stages from this, once.
 *
 * @param parts those that it has pitch activations for
 * @param rhythm whether it also has those of drums and beats, and the melody's exact pitch
 * @param live whether it tells the {@link Frame#ages} of new notes, since it cannot look ahead
 * @param delayFrames how far it looks ahead: a frame lies so many hops behind the audio
 */
public record ModelOutputs(List<Part> parts, boolean rhythm, boolean live, int delayFrames) {}
