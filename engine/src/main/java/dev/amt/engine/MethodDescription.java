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

  /** Returns every method but the network, in the order of {@link Transcriber#methods()}. */
  public static List<MethodDescription> published() {
    return Methods.PUBLISHED.stream()
        .map(
            one -> new MethodDescription(one.name(), one.monophonic(), one.summary(), one.source()))
        .toList();
  }

  /** Returns what {@link Settings#withMethodOption} takes. */
  public List<MethodOption> options() {
    return Methods.options(Methods.published(name).orElseThrow());
  }
}
