package dev.amt.engine;

import dev.amt.engine.internal.methods.Methods;
import dev.amt.engine.internal.methods.common.Method;
import java.util.List;

/**
 * One of the methods from the literature, described for its users.
 *
 * @param name what {@link Settings#withMethod} takes
 * @param singlePitch whether it finds one note at a time
 * @param summary what it does, in a line
 * @param source the text that it follows
 * @param parameters what {@link Settings#withMethodOption} takes
 */
public record MethodDescription(
    String name, boolean singlePitch, String summary, String source, List<Parameter> parameters) {
  /**
   * A parameter of a method.
   *
   * @param defaults one, or those for low, balanced and best latency
   * @param allowed the allowed values, in words
   */
  public record Parameter(String name, List<String> defaults, String allowed, String meaning) {}

  /** Returns every method but the network, in the order of {@link Transcriber#methods()}. */
  public static List<MethodDescription> published() {
    return Methods.PUBLISHED.stream().map(MethodDescription::of).toList();
  }

  private static MethodDescription of(Method method) {
    List<Parameter> parameters =
        Methods.options(method).stream()
            .map(
                each -> new Parameter(each.name(), each.defaults(), each.allowed(), each.meaning()))
            .toList();
    return new MethodDescription(
        method.name(), method.singlePitch(), method.summary(), method.source(), parameters);
  }
}
