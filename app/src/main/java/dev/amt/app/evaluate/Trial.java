package dev.amt.app.evaluate;

import dev.amt.app.evaluate.Corpus.Recording;

/** One method on one recording. */
record Trial(
    String method, Recording recording, FoundNotes heard, double audioSeconds, double cpuSeconds) {}
