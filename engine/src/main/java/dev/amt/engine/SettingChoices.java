package dev.amt.engine;

import java.util.List;

/** The names that settings take, the default first. Checking one loads no method. */
final class SettingChoices {
  static final List<String> METHODS =
      List.of(
          "network",
          "hps",
          "acf",
          "rapt",
          "cepstrum",
          "aclos",
          "harmonicity",
          "iterative",
          "joint",
          "template",
          "klapuri",
          "overtone",
          "geometric");
  static final List<String> TRACKERS = List.of("auto", "duration", "hmm");

  private SettingChoices() {}
}
