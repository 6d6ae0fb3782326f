package dev.amt.app.evaluate;

/** The columns of the report. Each is a share, taken for each file and then averaged. */
enum Measure {
  PRECISION("P", "precision"),
  RECALL("R", "recall"),
  F1("F1", "f1"),
  PRECISION_WITH_OFFSETS("P+off", "precisionWithOffsets"),
  RECALL_WITH_OFFSETS("R+off", "recallWithOffsets"),
  F1_WITH_OFFSETS("F1+off", "f1WithOffsets"),
  FRAME_F1("frame F1", "frameF1"),
  RIGHT("right", "right"),
  CLEAN("clean", "clean"),
  FAMILY("family", "family");

  final String heading;
  final String field;

  Measure(String heading, String field) {
    this.heading = heading;
    this.field = field;
  }
}
