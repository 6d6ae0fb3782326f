package dev.amt.engine.internal.methods.common;

import java.util.function.Function;

/** A published method: its description, and what makes its estimator for one stream. */
public record Method(
    String name,
    boolean monophonic,
    String summary,
    String source,
    Function<MethodSetup, PitchEstimator> factory) {}
