package dev.amt.engine;

import dev.amt.engine.profile.InstrumentProfile;
import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Properties;
import java.util.Set;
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
  public static final List<String> NAMES = List.copyOf(defaults().described().keySet());

  private static final Set<Integer> RESERVED_CONTROLLERS =
      Set.of(6, 32, 38, 64, 65, 66, 67, 68, 69, 96, 97, 98, 99, 100, 101);
  private static final String EXPRESSION_CHOICES =
      "off, or a controller from 1 to 119 such as 11 or 2 (but not 6, 32, 38, 64-69 or 96-101)";

  // Not a record, so that a later release can add a setting without changing a public constructor.
  // The fields of this object are written only before it is stored in the final field below.
  private static final class Values implements Cloneable {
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
    Scale scale = Scale.OFF;
    int transpose;
    BendMode bendMode = BendMode.AUTO;
    OptionalInt expression = OptionalInt.empty();
    int midiChannel = 1;
    OptionalInt channel = OptionalInt.empty();
    OptionalInt velocity = OptionalInt.empty();
    Dynamics dynamics = Dynamics.OFF;
    OptionalInt bendRange = OptionalInt.empty();
    boolean pedal;
    Ensemble players = Ensemble.NONE;
    List<String> tracks = List.of();
    Set<Part> parts = Collections.unmodifiableSet(EnumSet.copyOf(Part.BAND));

    Values copy() {
      try {
        return (Values) clone();
      } catch (CloneNotSupportedException e) {
        throw new AssertionError(e);
      }
    }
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
    return switch (name) {
      case "method" -> withMethod(text);
      case "option" -> withMethodOptions(SettingsText.options(text));
      case "tracker" -> withTracker(text);
      case "profile" -> withProfile(SettingsText.profile(text));
      case "preset" -> withPreset(SettingsText.constant(name, text, Preset.values()));
      case "latency" -> withLatency(SettingsText.constant(name, text, Latency.values()));
      case "sensitivity" -> withSensitivity(SettingsText.share(name, text));
      case "range" -> {
        if (SettingsText.is(text, "preset")) {
          yield withPresetRange();
        }
        int[] pitches = SettingsText.range(text);
        yield withRange(pitches[0], pitches[1]);
      }
      case "min-duration" -> withMinDurationSeconds(SettingsText.seconds(name, text));
      case "tuning" ->
          SettingsText.is(text, "auto")
              ? withAutoTuning()
              : withTuningHz(SettingsText.number(name, text, "hz"));
      case "gate" ->
          withGateDb(SettingsText.is(text, "off") ? -120 : SettingsText.number(name, text, "db"));
      case "mpe" -> withMpe(SettingsText.flag(name, text));
      case "scale" -> withScale(Scale.parse(text));
      case "transpose" ->
          withTranspose(SettingsText.whole(name, text, "a whole number from -48 to 48"));
      case "bends" -> withBendMode(SettingsText.constant(name, text, BendMode.values()));
      case "expression" ->
          SettingsText.is(text, "off")
              ? withoutExpression()
              : withExpression(SettingsText.whole(name, text, EXPRESSION_CHOICES));
      case "midi-channel" ->
          withMidiChannel(SettingsText.whole(name, text, "a whole number from 1 to 16"));
      case "channel" ->
          SettingsText.is(text, "all")
              ? withAllChannels()
              : withChannel(SettingsText.channel(text));
      case "velocity" ->
          SettingsText.is(text, "auto")
              ? withAutoVelocity()
              : withVelocity(
                  SettingsText.whole(name, text, "auto, or a whole number from 1 to 127"));
      case "dynamics" -> withDynamics(Dynamics.parse(text));
      case "bend-range" ->
          SettingsText.is(text, "auto")
              ? withAutoBendRange()
              : withBendRange(
                  SettingsText.whole(name, text, "auto, or a whole number from 1 to 96"));
      case "pedal" -> withPedal(SettingsText.flag(name, text));
      case "players" -> withPlayers(Ensemble.parse(text));
      case "part" ->
          players().isEmpty()
              ? withParts(SettingsText.parts(text))
              : withTracks(List.of(text.split("[,;]", -1)));
      default ->
          throw new IllegalArgumentException(
              "there is no setting '" + name + "'; there are " + String.join(", ", NAMES));
    };
  }

  /**
   * Applies every {@code amt.NAME} of {@link #NAMES} that the properties hold. A profile without a
   * method picks {@code template}, and a part without a preset or players picks {@code band}.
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
    boolean wantsParts =
        !properties.getProperty("amt.part", "").isBlank() && result.players().isEmpty();
    return wantsParts && result.preset() == Preset.AUTO ? result.withPreset(Preset.BAND) : result;
  }

  /** Returns the name of the method; {@code network} by default. */
  public String method() {
    return values.method;
  }

  /** Picks one of {@link Transcriber#methods()}. */
  public Settings withMethod(String method) {
    String known = SettingsText.oneOf("method", method, SettingsText.METHODS);
    return change(v -> v.method = known);
  }

  /** Returns the method's own parameters, by name. */
  public Map<String, String> methodOptions() {
    return values.methodOptions;
  }

  /** Sets a parameter of the method. It is checked when a transcriber is made. */
  public Settings withMethodOption(String name, String value) {
    return withMethodOptions(Map.of(name, value));
  }

  private Settings withMethodOptions(Map<String, String> more) {
    Map<String, String> options = new TreeMap<>(values.methodOptions);
    options.putAll(more);
    return change(v -> v.methodOptions = Collections.unmodifiableMap(options));
  }

  /** Returns the name of the tracker; {@code auto}, the method's own choice, by default. */
  public String tracker() {
    return values.tracker;
  }

  /** Picks one of {@link Transcriber#trackers()}. */
  public Settings withTracker(String tracker) {
    String known = SettingsText.oneOf("tracker", tracker, SettingsText.TRACKERS);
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

  /** Says what is being played. A preset with parts is refused unless {@link #suitsParts()}. */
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

  /** Returns the lowest MIDI note listened for: the preset's, unless a range is set. */
  public int lowestPitch() {
    return Objects.requireNonNullElse(values.lowestPitch, values.preset.lowestPitch);
  }

  /** Returns the highest MIDI note listened for: the preset's, unless a range is set. */
  public int highestPitch() {
    return Objects.requireNonNullElse(values.highestPitch, values.preset.highestPitch);
  }

  /** Reports only the MIDI notes from {@code lowest} to {@code highest}, both included. */
  public Settings withRange(int lowest, int highest) {
    if (lowest < 0 || lowest > highest || highest > 127) {
      throw new IllegalArgumentException(
          "range must run upward within the MIDI notes 0 to 127, not from "
              + lowest
              + " to "
              + highest);
    }
    return change(
        v -> {
          v.lowestPitch = lowest;
          v.highestPitch = highest;
        });
  }

  /** Listens for the range of the preset, whichever that is or becomes. */
  public Settings withPresetRange() {
    return change(
        v -> {
          v.lowestPitch = null;
          v.highestPitch = null;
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

  /**
   * Gives each note its own pitch bend, for MIDI Polyphonic Expression. Refused unless the {@link
   * #midiChannel()} is 1.
   */
  public Settings withMpe(boolean mpe) {
    return change(v -> v.mpe = mpe);
  }

  /** Returns whether these settings produce pitch bends. */
  public boolean bends() {
    return values.bendMode == BendMode.AUTO
        ? values.mpe
            || values.preset == Preset.VOICE
            || values.preset == Preset.SOLO
            || values.preset == Preset.BAND
        : values.bendMode == BendMode.ON;
  }

  /** Returns when notes get pitch bends; {@link BendMode#AUTO} by default. */
  public BendMode bendMode() {
    return values.bendMode;
  }

  /** Says when notes get pitch bends. */
  public Settings withBendMode(BendMode mode) {
    return change(v -> v.bendMode = Objects.requireNonNull(mode));
  }

  /** Returns the scale that notes are held to; {@link Scale#OFF} by default. */
  public Scale scale() {
    return values.scale;
  }

  /** Moves each note to the nearest pitch of this scale. */
  public Settings withScale(Scale scale) {
    return change(v -> v.scale = Objects.requireNonNull(scale));
  }

  /** Returns the transposition in semitones; 0 by default. */
  public int transpose() {
    return values.transpose;
  }

  /**
   * Moves every note by -48 to 48 semitones, after range and scale. A note that would lie outside 0
   * to 127 is dropped.
   */
  public Settings withTranspose(int semitones) {
    check("transpose", semitones, -48, 48, " semitones");
    return change(v -> v.transpose = semitones);
  }

  /** Returns the controller that carries the loudness; empty, the default, if none does. */
  public OptionalInt expression() {
    return values.expression;
  }

  /**
   * Sends the loudness within notes as a controller, such as 11 (expression) or 2 (breath). It is
   * from 1 to 119, and none of those that choose a bank, set a parameter or work a pedal.
   */
  public Settings withExpression(int controller) {
    if (controller < 1 || controller > 119 || RESERVED_CONTROLLERS.contains(controller)) {
      throw new IllegalArgumentException(
          "expression must be " + EXPRESSION_CHOICES + ", not " + controller);
    }
    return change(v -> v.expression = OptionalInt.of(controller));
  }

  /** Sends no loudness within notes. */
  public Settings withoutExpression() {
    return change(v -> v.expression = OptionalInt.empty());
  }

  /** Returns the channel of the MIDI messages, counted from 1; 1 by default. */
  public int midiChannel() {
    return values.midiChannel;
  }

  /** Sets the channel of the MIDI messages, from 1 to 16. With {@link #mpe()} it must be 1. */
  public Settings withMidiChannel(int channel) {
    check("midi-channel", channel, 1, 16, "");
    return change(v -> v.midiChannel = channel);
  }

  /** Returns the audio channel that is heard, counted from 1; empty, the default, for all. */
  public OptionalInt channel() {
    return values.channel;
  }

  /** Listens to one channel of the audio, from 1 to 256. Audio that lacks it is refused. */
  public Settings withChannel(int channel) {
    check("channel", channel, 1, 256, "");
    return change(v -> v.channel = OptionalInt.of(channel));
  }

  /** Listens to the mix of all the audio's channels. */
  public Settings withAllChannels() {
    return change(v -> v.channel = OptionalInt.empty());
  }

  /** Returns the velocity of every note; empty, the default, if it follows the playing. */
  public OptionalInt velocity() {
    return values.velocity;
  }

  /** Gives every note this velocity, from 1 to 127. */
  public Settings withVelocity(int velocity) {
    check("velocity", velocity, 1, 127, "");
    return change(v -> v.velocity = OptionalInt.of(velocity));
  }

  /** Lets the velocity follow the playing, through the {@link #dynamics()}. */
  public Settings withAutoVelocity() {
    return change(v -> v.velocity = OptionalInt.empty());
  }

  /** Returns how velocities are spread; {@link Dynamics#OFF} by default. */
  public Dynamics dynamics() {
    return values.dynamics;
  }

  /**
   * Spreads the velocities of one input, and its {@link #expression()}, over a keyboard's range.
   */
  public Settings withDynamics(Dynamics dynamics) {
    return change(v -> v.dynamics = Objects.requireNonNull(dynamics));
  }

  /** Returns the semitones of a full pitch bend; empty, the default, for 2, or 48 with MPE. */
  public OptionalInt bendRange() {
    return values.bendRange;
  }

  /** Scales pitch bends for a synthesizer whose wheel goes so far, from 1 to 96 semitones. */
  public Settings withBendRange(int semitones) {
    check("bend-range", semitones, 1, 96, " semitones");
    return change(v -> v.bendRange = OptionalInt.of(semitones));
  }

  /** Uses the bend range that synthesizers start with: 2 semitones, or 48 with MPE. */
  public Settings withAutoBendRange() {
    return change(v -> v.bendRange = OptionalInt.empty());
  }

  /** Returns whether the sustain pedal is reported; off by default. */
  public boolean pedal() {
    return values.pedal;
  }

  /** Reports the sustain pedal, which MIDI sends as controller 64. */
  public Settings withPedal(boolean pedal) {
    return change(v -> v.pedal = pedal);
  }

  /** Returns the parts that are kept under {@link Preset#BAND}; all by default. */
  public Set<Part> parts() {
    return values.parts;
  }

  /** Keeps only these parts of a band; at least one. */
  public Settings withParts(Set<Part> parts) {
    if (parts.isEmpty()) {
      throw new IllegalArgumentException("at least one part must be kept");
    }
    return change(v -> v.parts = Collections.unmodifiableSet(EnumSet.copyOf(parts)));
  }

  /** Returns who plays; {@link Ensemble#NONE} by default. */
  public Ensemble players() {
    return values.players;
  }

  /**
   * Gives each player of a recording a track, and keeps them all. That takes the whole recording,
   * so a live stream stays on one track. Refused with the presets band and drums, with {@link
   * #mpe()}, and with another {@link #midiChannel()}.
   */
  public Settings withPlayers(Ensemble players) {
    return change(
        v -> {
          v.players = Objects.requireNonNull(players);
          v.tracks = List.of();
          v.parts = players.isEmpty() ? v.parts : defaults().parts();
        });
  }

  /**
   * Returns the names of the {@link #players()} whose tracks are kept; empty, the default, for all.
   */
  public List<String> tracks() {
    return values.tracks;
  }

  /** Keeps only the tracks of these {@link #players()}, as {@link Performance#named} picks them. */
  public Settings withTracks(List<String> names) {
    List<String> kept =
        names.isEmpty()
            ? List.of()
            : players().split(Performance.of()).named(names).tracks().stream()
                .map(Track::name)
                .toList();
    return change(v -> v.tracks = kept);
  }

  /**
   * Returns whether the other settings allow a preset with parts. Those need the network and its
   * own tracker, have channels of their own, and cannot tell one part's loudness.
   */
  public boolean suitsParts() {
    return againstParts(values).isEmpty();
  }

  private static Optional<String> againstParts(Values values) {
    Map<String, Boolean> set = new TreeMap<>();
    set.put("method " + values.method, !values.method.equals("network"));
    set.put("tracker " + values.tracker, !values.tracker.equals("auto"));
    set.put("mpe, since each part has a channel of its own", values.mpe);
    set.put("midi-channel, since each part has a channel of its own", values.midiChannel != 1);
    set.put("expression, which follows one instrument", values.expression.isPresent());
    set.put("players", !values.players.isEmpty());
    return set.keySet().stream().filter(set::get).findFirst();
  }

  private static void check(String name, Number value, int least, int most, String unit) {
    if (!(value.doubleValue() >= least && value.doubleValue() <= most)) {
      throw new IllegalArgumentException(
          name + " must be from " + least + " to " + most + unit + ", not " + value);
    }
  }

  private Settings change(Consumer<Values> edit) {
    Values copy = values.copy();
    edit.accept(copy);
    if (copy.preset.hasParts() && againstParts(copy).isPresent()) {
      throw new IllegalArgumentException(
          "the presets band and drums cannot go with " + againstParts(copy).orElseThrow());
    }
    if (copy.mpe && copy.midiChannel != 1) {
      throw new IllegalArgumentException(
          "mpe takes every channel, so midi-channel must be 1 with it, not " + copy.midiChannel);
    }
    if (!copy.players.isEmpty() && (copy.mpe || copy.midiChannel != 1)) {
      throw new IllegalArgumentException(
          "players cannot go with mpe or midi-channel, since each has a channel of its own");
    }
    return new Settings(copy);
  }

  /**
   * Returns by name the texts that {@link #with(String, String)} turns the {@link #defaults()} into
   * these settings with. The profile is not among them, since its text is the name of a file.
   */
  public Map<String, String> texts() {
    return new TreeMap<>(textsOver(defaults()));
  }

  /** The same for other settings than the defaults, in the order of {@link #NAMES}. */
  public Map<String, String> textsOver(Settings base) {
    Map<String, Object> changed = described();
    changed.entrySet().removeAll(base.described().entrySet());
    changed.remove("profile");
    Map<String, String> texts = new LinkedHashMap<>();
    changed.keySet().forEach(name -> texts.put(name, text(name)));
    return texts;
  }

  /**
   * Returns one of {@link #NAMES} as the text that {@link #with(String, String)} takes, whether or
   * not it is the default: {@code auto} for a tuning that is found from the audio.
   *
   * @throws IllegalArgumentException for the profile, and for a name that is no setting
   */
  public String text(String name) {
    Object value = described().get(name);
    if (value == null || name.equals("profile")) {
      throw new IllegalArgumentException("there is no text for the setting '" + name + "'");
    }
    return SettingsText.of(value);
  }

  /** Returns every value by its name, in the order in which texts are applied. */
  private Map<String, Object> described() {
    Map<String, Object> all = new LinkedHashMap<>();
    all.put("method", method());
    all.put("option", methodOptions());
    all.put("tracker", tracker());
    all.put("profile", profile());
    all.put("channel", numberOr("all", channel()));
    all.put("preset", preset());
    all.put("latency", latency());
    all.put("sensitivity", sensitivity());
    all.put("range", values.lowestPitch == null ? "preset" : lowestPitch() + "-" + highestPitch());
    all.put("min-duration", minDurationSeconds());
    all.put("tuning", tuningHz().isPresent() ? tuningHz().getAsDouble() : "auto");
    all.put("gate", gateDb());
    all.put("mpe", mpe());
    all.put("scale", scale());
    all.put("transpose", transpose());
    all.put("bends", bendMode());
    all.put("bend-range", numberOr("auto", bendRange()));
    all.put("velocity", numberOr("auto", velocity()));
    all.put("dynamics", dynamics());
    all.put("expression", numberOr("off", expression()));
    all.put("midi-channel", midiChannel());
    all.put("pedal", pedal());
    all.put("players", players());
    all.put("part", players().isEmpty() || tracks().isEmpty() ? List.copyOf(parts()) : tracks());
    return all;
  }

  private static Object numberOr(String word, OptionalInt number) {
    return number.isPresent() ? number.getAsInt() : word;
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
