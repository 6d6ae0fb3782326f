package dev.amt.studio.internal.plot;

import java.awt.Color;

/** Colours for levels from 0 to 1. Each runs one way in lightness, so it survives grey print. */
final class Palette {
  /** A spectrogram shows so much below its peak, and a heat map a little less. */
  static final int SPECTROGRAM_DECIBELS = 60;

  static final int HEAT_DECIBELS = 45;

  static final Palette NIGHT =
      new Palette(SPECTROGRAM_DECIBELS, 0x0B0D12, 0x111A2E, 0x1B3358, 0x2B5C8F, 0x5B9BCB, 0xCFE8F7);
  static final Palette EMBER =
      new Palette(HEAT_DECIBELS, 0x0B0D12, 0x2A1A4A, 0x6E2470, 0xC23E5A, 0xF58A3C, 0xFFF0B0);
  static final Palette VAPOUR =
      new Palette(0, 0x0B0D12, 0x241B4D, 0x4A32A0, 0x6A50D0, 0x8F7CF0, 0xB9AEFF);
  static final Palette INK =
      new Palette(0, 0xFCFAF4, 0xDCE8F0, 0xA9CBE6, 0x6FA8D8, 0x4184C4, 0x2563A8);

  /** Paler than ink, since notes of every colour must stand out on it. */
  static final Palette WASH =
      new Palette(SPECTROGRAM_DECIBELS, 0xFCFAF4, 0xF1F3F2, 0xDCE8F0, 0xB7D3E9, 0x86B5DC, 0x5692C9);

  static final Palette CHALK =
      new Palette(0, 0x14161C, 0x182238, 0x1F3A60, 0x2B5C8F, 0x4180B8, 0x5B9BCB);

  /** What its ends mean. */
  final String low;

  final String high;
  private final int[] colours = new int[256];

  /** One that spans no decibels is for salience. */
  private Palette(int decibels, int... stops) {
    low = decibels > 0 ? "level −" + decibels : "salience: weak";
    high = decibels > 0 ? "0 dB" : "strong";
    for (int i = 0; i < colours.length; i++) {
      double position = i / 256.0 * (stops.length - 1);
      int stop = (int) position;
      for (int shift = 0; shift < 24; shift += 8) {
        int from = (stops[stop] >> shift) & 0xFF;
        int to = (stops[stop + 1] >> shift) & 0xFF;
        colours[i] |= (int) Math.round(from + (position - stop) * (to - from)) << shift;
      }
    }
  }

  int rgb(double level) {
    return colours[(int) Math.max(0, Math.min(255, level * 255))];
  }

  Color colour(double level) {
    return new Color(rgb(level));
  }
}
