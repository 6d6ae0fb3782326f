package dev.amt.engine;

import dev.amt.engine.profile.InstrumentProfile;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Properties;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * How to transcribe. Immutable: each {@code with} method returns a changed copy, and throws {@link
 * IllegalArgumentException} with a message fit for users if the value is out of range.
 *
 * <pre>{@code
 * Settings settings = Settings.live().withPreset(Preset.GUITAR).with("range", "E2-E5");
 * }</pre>
 */
public final class Settings {
  /**
   * The names that {@link #with(String, String)} takes; each is also a property {@code amt.NAME}.
   */
  public static final List<String> NAMES =
      List.of(
          "method",
          "option",
          "tracker",
          "profile",
          "preset",
          "latency",
          "sensitivity",
          "range",
          "min-duration",
          "tuning",
          "gate",
          "mpe");

  // Not a record, so that a later release can add a setting without changing a public constructor.
  // The fields of this object are written only before it is stored in the final field below.
  private static final class Values {
    String method = "network";
    Map<String, String> methodOptions = Map.of();
    String tracker = "auto";
    @Nullable InstrumentProfile profile;
    Preset preset = Preset.AUTO;
    Latency latency = Latency.BEST;
    double sensitivity = 0.5;
    @Nullable Integer lowestPitch;
    @Nullable Integer highestPitch;
    double minDurationSeconds = 0;
    OptionalDouble tuningHz = OptionalDouble.empty();
    double gateDb = -85;
    boolean mpe;
  }

  private final Values values;

  private Settings(Values values) {
    this.values = values;
  }

  /** Returns the defaults for files: {@link Latency#BEST}. */
  public static Settings defaults() {
    return new Settings(new Values());
  }

  /** Returns the defaults for live input: {@link Latency#BALANCED}. */
  public static Settings live() {
    return defaults().withLatency(Latency.BALANCED);
  }

  /** Sets one of {@link #NAMES} from text, spelled as on the command line. */
  public Settings with(String name, String text) {
    return SettingsText.apply(this, name, text);
  }

  /**
   * Applies every {@code amt.NAME} of {@link #NAMES} that the properties hold. A profile without a
   * method picks {@code template}.
   */
  public Settings withProperties(Properties properties) {
    Settings result =
        properties.getProperty("amt.profile", "").isBlank() ? this : withMethod("template");
    for (String name : NAMES) {
      String text = properties.getProperty("amt." + name);
      if (text != null && !text.isBlank()) {
        result = result.with(name, text);
      }
    }
    return result;
  }

  /** Returns the name of the method; {@code network} by default. */
  public String method() {
    return values.method;
  }

  /** Picks one of {@link Transcriber#methods()}. */
  public Settings withMethod(String method) {
    String known = SettingsText.oneOf("method", method, Transcriber.methods());
    return change(v -> v.method = known);
  }

  /** Returns the method's own parameters, by name. */
  public Map<String, String> methodOptions() {
    return values.methodOptions;
  }

  /** Sets a parameter of the method. It is checked when a transcriber is made. */
  public Settings withMethodOption(String name, String value) {
    Map<String, String> options = new TreeMap<>(values.methodOptions);
    options.put(name, Objects.requireNonNull(value));
    return change(v -> v.methodOptions = Collections.unmodifiableMap(options));
  }

  /** Returns the name of the tracker; {@code auto}, the method's own choice, by default. */
  public String tracker() {
    return values.tracker;
  }

  /** Picks one of {@link Transcriber#trackers()}. */
  public Settings withTracker(String tracker) {
    String known = SettingsText.oneOf("tracker", tracker, Transcriber.trackers());
    return change(v -> v.tracker = known);
  }

  /** Returns the instrument profile for the template method. */
  public Optional<InstrumentProfile> profile() {
    return Optional.ofNullable(values.profile);
  }

  /** Sets the instrument profile for the template method. */
  public Settings withProfile(InstrumentProfile profile) {
    return change(v -> v.profile = Objects.requireNonNull(profile));
  }

  /** Returns what is being played; {@link Preset#AUTO} by default. */
  public Preset preset() {
    return values.preset;
  }

  /** Says what is being played. */
  public Settings withPreset(Preset preset) {
    return change(v -> v.preset = Objects.requireNonNull(preset));
  }

  /** Returns how long the engine listens before it reports a note. */
  public Latency latency() {
    return values.latency;
  }

  /** Sets how long the engine listens before it reports a note. */
  public Settings withLatency(Latency latency) {
    return change(v -> v.latency = Objects.requireNonNull(latency));
  }

  /** Returns the sensitivity; 0.5 by default. */
  public double sensitivity() {
    return values.sensitivity;
  }

  /** Sets the sensitivity, from 0 (only the clearest notes) to 1 (the faintest too). */
  public Settings withSensitivity(double sensitivity) {
    check("sensitivity", sensitivity, 0, 1, "");
    return change(v -> v.sensitivity = sensitivity);
  }

  /** Returns the lowest MIDI key reported: the preset's, unless a range is set. */
  public int lowestPitch() {
    return Objects.requireNonNullElse(values.lowestPitch, values.preset.lowestPitch);
  }

  /** Returns the highest MIDI key reported: the preset's, unless a range is set. */
  public int highestPitch() {
    return Objects.requireNonNullElse(values.highestPitch, values.preset.highestPitch);
  }

  /** Reports only the MIDI keys from {@code lowest} to {@code highest}, both included. */
  public Settings withRange(int lowest, int highest) {
    if (lowest < 0 || lowest > highest || highest > 127) {
      throw new IllegalArgumentException(
          "range must run upward within keys 0 to 127, not from " + lowest + " to " + highest);
    }
    return change(
        v -> {
          v.lowestPitch = lowest;
          v.highestPitch = highest;
        });
  }

  /** Returns the length of the shortest note that is kept; 0 by default. */
  public double minDurationSeconds() {
    return values.minDurationSeconds;
  }

  /** Drops notes shorter than this, up to 10 s. Live, each note-on waits this much longer. */
  public Settings withMinDurationSeconds(double seconds) {
    check("min-duration", seconds, 0, 10, " s");
    return change(v -> v.minDurationSeconds = seconds);
  }

  /** Returns the fixed frequency of A4; empty, the default, if it is found from the audio. */
  public OptionalDouble tuningHz() {
    return values.tuningHz;
  }

  /** Fixes the frequency of A4, from 390 to 495 Hz. */
  public Settings withTuningHz(double hertz) {
    check("tuning", hertz, 390, 495, " Hz");
    return change(v -> v.tuningHz = OptionalDouble.of(hertz));
  }

  /** Finds the tuning from the audio. */
  public Settings withAutoTuning() {
    return change(v -> v.tuningHz = OptionalDouble.empty());
  }

  /** Returns the level of the noise gate in dB below full scale; -85 by default. */
  public double gateDb() {
    return values.gateDb;
  }

  /** Starts no note while the input's RMS level is below this, from -120 to 0 dB. */
  public Settings withGateDb(double decibels) {
    check("gate", decibels, -120, 0, " dB");
    return change(v -> v.gateDb = decibels);
  }

  /** Returns whether each note of a chord gets its own pitch bend; off by default. */
  public boolean mpe() {
    return values.mpe;
  }

  /** Gives each note its own pitch bend, for MIDI Polyphonic Expression. */
  public Settings withMpe(boolean mpe) {
    return change(v -> v.mpe = mpe);
  }

  /** Returns whether these settings produce pitch bends. */
  public boolean bends() {
    return values.mpe || values.preset == Preset.VOICE || values.preset == Preset.SOLO;
  }

  private static void check(String name, double value, int least, int most, String unit) {
    if (!(value >= least && value <= most)) {
      throw new IllegalArgumentException(
          name + " must be from " + least + " to " + most + unit + ", not " + value);
    }
  }

  private Settings change(Consumer<Values> edit) {
    Values copy = new Values();
    copy.method = values.method;
    copy.methodOptions = values.methodOptions;
    copy.tracker = values.tracker;
    copy.profile = values.profile;
    copy.preset = values.preset;
    copy.latency = values.latency;
    copy.sensitivity = values.sensitivity;
    copy.lowestPitch = values.lowestPitch;
    copy.highestPitch = values.highestPitch;
    copy.minDurationSeconds = values.minDurationSeconds;
    copy.tuningHz = values.tuningHz;
    copy.gateDb = values.gateDb;
    copy.mpe = values.mpe;
    edit.accept(copy);
    return new Settings(copy);
  }

  private Map<String, Object> described() {
    Map<String, Object> all = new TreeMap<>();
    all.put("method", method());
    all.put("option", methodOptions());
    all.put("tracker", tracker());
    all.put("profile", profile());
    all.put("preset", preset());
    all.put("latency", latency());
    all.put("sensitivity", sensitivity());
    all.put("range", values.lowestPitch == null ? "preset" : lowestPitch() + "-" + highestPitch());
    all.put("min-duration", minDurationSeconds());
    all.put("tuning", tuningHz());
    all.put("gate", gateDb());
    all.put("mpe", mpe());
    return all;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Settings that && described().equals(that.described());
  }

  @Override
  public int hashCode() {
    return described().hashCode();
  }

  @Override
  public String toString() {
    return "Settings" + described();
  }
}
