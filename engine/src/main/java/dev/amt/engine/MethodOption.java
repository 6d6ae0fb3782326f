package dev.amt.engine;

import java.util.List;

/**
 * A parameter of a method that users may set.
 *
 * @param defaults one, or those for low, balanced and best latency
 * @param allowed the allowed values, in words
 */
public record MethodOption(String name, List<String> defaults, String allowed, String meaning) {}
