package dev.amt.engine;

import dev.amt.engine.internal.methods.Methods;
import java.util.List;

/**
 * One of the methods from the literature, described for its users.
 *
 * @param name what {@link Settings#withMethod} takes
 * @param monophonic whether it finds one note at a time
 * @param summary what it does, in a line
 * @param source the text that it follows
 */
public record MethodDescription(String name, boolean monophonic, String summary, String source) {
  /**
   * A parameter of a method.
   *
   * @param defaults one, or those for low, balanced and best latency
   * @param allowed the allowed values, in words
   */
  public record Parameter(String name, List<String> defaults, String allowed, String meaning) {}

  /** Returns every method but the network, in the order of {@link Transcriber#methods()}. */
  public static List<MethodDescription> published() {
    return Methods.PUBLISHED.stream()
        .map(
            one -> new MethodDescription(one.name(), one.monophonic(), one.summary(), one.source()))
        .toList();
  }

  /** Returns what {@link Settings#withMethodOption} takes. */
  public List<Parameter> parameters() {
    return Methods.options(Methods.published(name).orElseThrow()).stream()
        .map(each -> new Parameter(each.name(), each.defaults(), each.allowed(), each.meaning()))
        .toList();
  }
}
