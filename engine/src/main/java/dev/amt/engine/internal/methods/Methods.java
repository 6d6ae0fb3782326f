package dev.amt.engine.internal.methods;

import dev.amt.engine.Settings;
import dev.amt.engine.internal.methods.common.Method;
import dev.amt.engine.internal.methods.common.MethodSetup;
import dev.amt.engine.internal.methods.common.Option;
import dev.amt.engine.internal.methods.geometric.Geometric;
import dev.amt.engine.internal.methods.klapuri.Klapuri;
import dev.amt.engine.internal.methods.onset.OnsetDetector;
import dev.amt.engine.internal.methods.overtone.OvertoneFiltration;
import dev.amt.engine.internal.methods.partials.Harmonicity;
import dev.amt.engine.internal.methods.partials.Iterative;
import dev.amt.engine.internal.methods.partials.Joint;
import dev.amt.engine.internal.methods.single.Aclos;
import dev.amt.engine.internal.methods.single.Autocorrelation;
import dev.amt.engine.internal.methods.single.Cepstrum;
import dev.amt.engine.internal.methods.single.HarmonicProduct;
import dev.amt.engine.internal.methods.single.Rapt;
import dev.amt.engine.internal.methods.template.Template;
import dev.amt.engine.internal.network.NetworkAnalyzer;
import dev.amt.engine.internal.stream.Analyzer;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The list of methods. */
public final class Methods {
  /** The name of the default method. */
  public static final String NETWORK = "network";

  /**
   * The methods from the literature. A new one needs its class, a line here, and its name in {@code
   * SettingsText}.
   */
  public static final List<Method> PUBLISHED =
      List.of(
          HarmonicProduct.METHOD,
          Autocorrelation.METHOD,
          Rapt.METHOD,
          Cepstrum.METHOD,
          Aclos.METHOD,
          Harmonicity.METHOD,
          Iterative.METHOD,
          Joint.METHOD,
          Template.METHOD,
          Klapuri.METHOD,
          OvertoneFiltration.METHOD,
          Geometric.METHOD);

  private Methods() {}

  /** Returns the published method of this name; empty for the network. */
  public static Optional<Method> published(String name) {
    return PUBLISHED.stream().filter(method -> method.name().equals(name)).findFirst();
  }

  /** Returns a method's own options, then those of the onset detector. */
  public static List<Option<?>> options(Method method) {
    return Stream.concat(method.options().stream(), OnsetDetector.OPTIONS.stream()).toList();
  }

  /**
   * Makes the analyzer that the settings name; it may use up to {@code threads} threads.
   *
   * @throws IllegalArgumentException if an option is unknown or its value is not allowed
   */
  public static Analyzer create(Settings settings, int threads) {
    Optional<Method> method = published(settings.method());
    List<String> known =
        method.map(Methods::options).orElse(List.of()).stream().map(Option::name).toList();
    for (String name : settings.methodOptions().keySet()) {
      if (!known.contains(name)) {
        throw new IllegalArgumentException(
            "method "
                + settings.method()
                + " has no option '"
                + name
                + "'; it has "
                + (known.isEmpty() ? "none" : String.join(", ", known)));
      }
    }
    if (method.isEmpty()) {
      return NetworkAnalyzer.create(settings, threads);
    }
    MethodSetup setup = new MethodSetup(settings);
    return new EstimatorAnalyzer(setup, method.get().factory().apply(setup));
  }
}
