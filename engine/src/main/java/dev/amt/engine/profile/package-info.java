/**
 * Instrument profiles, which teach the {@code template} method an instrument from one recording of
 * known notes.
 *
 * <pre>{@code
 * ProfileLearner learner = ProfileLearner.create(44100, 2);
 * learner.push(samples, 0, samples.length);
 * InstrumentProfile bells = learner.learnInOrder(List.of(60, 64, 67, 72)).profile();
 * Settings settings = Settings.defaults().withMethod("template").withProfile(bells);
 * }</pre>
 */
@NullMarked
package dev.amt.engine.profile;

import org.jspecify.annotations.NullMarked;
