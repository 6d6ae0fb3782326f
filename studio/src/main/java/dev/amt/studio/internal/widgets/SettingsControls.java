package dev.amt.studio.internal.widgets;

import dev.amt.engine.Latency;
import dev.amt.engine.Preset;
import dev.amt.engine.Settings;
import dev.amt.engine.Transcriber;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import javax.swing.SwingUtilities;

/** Preset, method, latency and sensitivity. Settings that have no control are carried along. */
public final class SettingsControls {
  private final Choice<Preset> preset =
      new Choice<>(
          List.of(Preset.values()), Style::word, value -> change(s -> s.withPreset(value)));
  private final Choice<String> method =
      new Choice<>(
          List.copyOf(Transcriber.methods()),
          name -> name,
          name -> change(s -> s.withMethod(name)));
  private final Knob sensitivity = new Knob();
  private final ButtonChoice<Latency> latency =
      new ButtonChoice<>(List.of(Latency.values()), value -> change(s -> s.withLatency(value)));
  private final Consumer<Settings> listener;
  private final List<Consumer<Settings>> others = new ArrayList<>();
  private final Consumer<Throwable> onRefusal;
  private Settings settings;
  private boolean showing;

  /** The listener hears the user's changes, and not {@link #show}. */
  public SettingsControls(
      Settings initial, Consumer<Settings> listener, Consumer<Throwable> onRefusal) {
    this.listener = listener;
    this.onRefusal = onRefusal;
    settings = initial;
    show(initial);
    sensitivity.addChangeListener(
        event -> change(s -> s.withSensitivity(sensitivity.getValue() / 100.0)));
  }

  /** Adds the preset, and folded away under it, the method and the latency. */
  public void addChoicesTo(Sidebar sidebar) {
    preset.setToolTipText("What is playing, if Auto mistakes it");
    method.setToolTipText(
        "How notes are found. The network is the most accurate; the others are published methods");
    sidebar.control("Preset", preset);
    sidebar.folded(
        "Advanced",
        () -> {
          sidebar.control("Method", method);
          sidebar.control("Latency", latency);
        });
  }

  public void addSensitivityTo(Sidebar sidebar) {
    sidebar.control("Sensitivity", sensitivity);
  }

  public Settings settings() {
    return settings;
  }

  public void show(Settings shown) {
    showing = true;
    settings = shown;
    preset.show(Optional.of(shown.preset()));
    method.show(Optional.of(shown.method()));
    latency.select(shown.latency());
    sensitivity.setValue((int) Math.round(100 * shown.sensitivity()));
    others.forEach(other -> other.accept(shown));
    showing = false;
  }

  /** Has another control show the settings, now and with every {@link #show}. */
  public void onShow(Consumer<Settings> other) {
    others.add(other);
    show(settings);
  }

  /** Takes a change that the user has made, or takes it back if the settings refuse it. */
  public void change(UnaryOperator<Settings> edit) {
    Settings changed;
    try {
      changed = showing ? settings : edit.apply(settings);
    } catch (IllegalArgumentException e) {
      SwingUtilities.invokeLater(() -> show(settings));
      onRefusal.accept(e);
      return;
    }
    if (!changed.equals(settings)) {
      settings = changed;
      listener.accept(changed);
    }
  }
}
