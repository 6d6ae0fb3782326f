package dev.amt.app.evaluate;

import dev.amt.app.evaluate.Corpus.Recording;
import dev.amt.engine.Performance;

/** One method on one recording. */
record Trial(
    String method, Recording recording, Performance heard, boolean live, double cpuSeconds) {}
