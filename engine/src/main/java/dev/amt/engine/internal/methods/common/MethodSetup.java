package dev.amt.engine.internal.methods.common;

import dev.amt.engine.Settings;

/** The settings that a method is made with, and the values of its options. */
public record MethodSetup(Settings settings) {
  /** Returns the value that the user gave, or the default for the latency. */
  public <T> T get(Option<T> option) {
    String text = settings.methodOptions().get(option.name());
    return text == null ? option.standard(settings.latency()) : option.read(text);
  }
}
