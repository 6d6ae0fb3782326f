package dev.amt.engine.internal.methods;

import dev.amt.engine.MethodOption;
import dev.amt.engine.Part;
import dev.amt.engine.Settings;
import dev.amt.engine.internal.methods.common.Method;
import dev.amt.engine.internal.methods.common.MethodSetup;
import dev.amt.engine.internal.methods.geometric.Geometric;
import dev.amt.engine.internal.methods.klapuri.Klapuri;
import dev.amt.engine.internal.methods.overtone.OvertoneFiltration;
import dev.amt.engine.internal.methods.partials.Iterative;
import dev.amt.engine.internal.methods.partials.Joint;
import dev.amt.engine.internal.methods.single.HarmonicProduct;
import dev.amt.engine.internal.methods.single.LagMethods;
import dev.amt.engine.internal.methods.single.Rapt;
import dev.amt.engine.internal.methods.template.Template;
import dev.amt.engine.internal.network.NetworkAnalyzer;
import dev.amt.engine.internal.stream.Analyzer;
import java.util.List;
import java.util.Optional;

/** The list of methods. */
public final class Methods {
  /** The name of the default method. */
  public static final String NETWORK = "network";

  private static final String QUENNEVILLE =
      "D. Quenneville, Automatic Music Transcription (thesis, Middlebury College), ";

  /**
   * The methods from the literature. A new one needs its class, a line here, and its name in {@code
   * SettingsText}.
   */
  public static final List<Method> PUBLISHED =
      List.of(
          new Method(
              "hps",
              true,
              "harmonic product spectrum",
              "A Background on Automatic Music Transcription",
              HarmonicProduct::create),
          new Method(
              "acf", true, "autocorrelation", QUENNEVILLE + "5.2.1", LagMethods::autocorrelation),
          new Method(
              "rapt",
              true,
              "normalised cross-correlation with dynamic programming",
              QUENNEVILLE + "5.2.2",
              Rapt::new),
          new Method(
              "cepstrum",
              true,
              "spectrum of the log spectrum",
              QUENNEVILLE + "5.3.1",
              LagMethods::cepstrum),
          new Method(
              "aclos",
              true,
              "autocorrelation of the log spectrum",
              QUENNEVILLE + "5.3.2",
              LagMethods::aclos),
          new Method(
              "harmonicity",
              true,
              "sum of partials, with a margin for inharmonicity",
              QUENNEVILLE + "5.3.3",
              Iterative::harmonicity),
          new Method(
              "iterative",
              false,
              "takes the loudest note, subtracts it, and repeats",
              QUENNEVILLE + "6.3.1",
              Iterative::create),
          new Method(
              "joint",
              false,
              "scores all combinations of notes by loudness and smoothness",
              QUENNEVILLE + "6.3.2",
              Joint::new),
          new Method(
              "template",
              false,
              "explains the spectrum by an instrument's own notes; see amt learn",
              QUENNEVILLE + "3.3 and 6.2.2",
              Template::new),
          new Method(
              "klapuri",
              false,
              "peaks of a learned pitch salience",
              "A. Klapuri, A Method for Visualizing the Pitch Content of Polyphonic Music Signals, section 2",
              Klapuri::new),
          new Method(
              "overtone",
              false,
              "subtracts learned overtones from semitone buckets, bottom up",
              "Overtone filtration techniques for music spectrum analysis (COMP4121), section 4",
              OvertoneFiltration::new),
          new Method(
              "geometric",
              false,
              "finds the shapes of notes on a grid of fifths by octaves",
              "T. A. Goodman, Geometric Approaches to the Pitch Estimation of Acoustic Musical Signals, chapters 4 and 5",
              Geometric::new));

  private Methods() {}

  /** Returns the published method of this name; empty for the network. */
  public static Optional<Method> published(String name) {
    return PUBLISHED.stream().filter(method -> method.name().equals(name)).findFirst();
  }

  /** Returns a method's own options, then those of the onset detector. */
  public static List<MethodOption> options(Method method) {
    MethodSetup setup = new MethodSetup(Settings.defaults());
    analyzer(method, setup);
    return setup.options();
  }

  /**
   * Makes the analyzer that the settings name, for a stream.
   *
   * @throws IllegalArgumentException if an option is unknown or its value is not allowed
   */
  public static Analyzer forStream(Settings settings) {
    return published(settings).orElseGet(() -> NetworkAnalyzer.forStream(settings));
  }

  /**
   * The same for a recording. It may hold frames back, and use up to {@code threads} threads.
   *
   * @param parts those that the driver wants; a published method has only the instrument
   */
  public static Analyzer forRecording(Settings settings, List<Part> parts, int threads) {
    return published(settings)
        .orElseGet(() -> NetworkAnalyzer.forRecording(settings, parts, threads));
  }

  private static Optional<Analyzer> published(Settings settings) {
    MethodSetup setup = new MethodSetup(settings);
    Optional<Analyzer> analyzer =
        published(settings.method()).map(method -> analyzer(method, setup));
    List<String> known = setup.options().stream().map(MethodOption::name).toList();
    for (String name : settings.methodOptions().keySet()) {
      if (!known.contains(name)) {
        String has = known.isEmpty() ? "none" : String.join(", ", known);
        throw new IllegalArgumentException(
            "method " + settings.method() + " has no option '" + name + "'; it has " + has);
      }
    }
    return analyzer;
  }

  private static Analyzer analyzer(Method method, MethodSetup setup) {
    return new EstimatorAnalyzer(setup, method.factory().apply(setup));
  }
}
