package dev.amt.engine.internal.methods.common;

import java.util.List;

/**
 * A parameter of a method that users may set.
 *
 * @param defaults one, or those for low, balanced and best latency
 * @param allowed the allowed values, in words
 */
public record Option(String name, List<String> defaults, String allowed, String meaning) {}
