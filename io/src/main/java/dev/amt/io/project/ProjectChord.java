package dev.amt.io.project;

/** A chord symbol, which holds until the next one. */
public record ProjectChord(double seconds, String symbol) {}
