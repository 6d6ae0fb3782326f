package dev.amt.app.evaluate;

/** The columns of the report. Each is taken for each file and then averaged. */
enum Measure {
  PRECISION("P", "precision"),
  RECALL("R", "recall"),
  F1("F1", "f1"),
  PRECISION_WITH_OFFSETS("P+off", "precisionWithOffsets"),
  RECALL_WITH_OFFSETS("R+off", "recallWithOffsets"),
  F1_WITH_OFFSETS("F1+off", "f1WithOffsets"),
  FRAME_F1("frame F1", "frameF1"),
  PROMPT("prompt", "prompt"),
  MEDIAN_DELAY("median ms", "medianDelayMs"),
  P95_DELAY("95% ms", "p95DelayMs"),
  MELODY_F1("melody", "melodyF1"),
  BASS_F1("bass", "bassF1"),
  ACCOMPANIMENT_F1("accomp.", "accompanimentF1"),
  MELODY_FRAMES("melody frames", "melodyFrames"),
  BASS_FRAMES("bass frames", "bassFrames"),
  SUNG_F1("sung", "sungF1"),
  BEATS_F1("beats", "beatsF1"),
  DOWNBEATS_F1("downbeats", "downbeatsF1"),
  DRUMS_F1("drums", "drumsF1"),
  DRUM_DELAY("drums ms", "drumDelayMs"),
  RIGHT("right", "right"),
  CLEAN("clean", "clean"),
  FAMILY("family", "family");

  final String heading;
  final String field;

  Measure(String heading, String field) {
    this.heading = heading;
    this.field = field;
  }

  /** Makes a share a percentage, and seconds milliseconds. */
  double shown(double value) {
    return (this == MEDIAN_DELAY || this == P95_DELAY || this == DRUM_DELAY ? 1000 : 100) * value;
  }
}
