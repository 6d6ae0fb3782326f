/** The model of music; samples in, events out. */
module dev.amt.engine {
  requires static jdk.incubator.vector;
  requires static org.jspecify;

  exports dev.amt.engine;
  exports dev.amt.engine.evaluation;
  exports dev.amt.engine.geometry;
  exports dev.amt.engine.midi;
  exports dev.amt.engine.profile;
  exports dev.amt.engine.salience;
  exports dev.amt.engine.pcm to
      dev.amt.io,
      dev.amt.plugin,
      dev.amt.synth;
  exports dev.amt.engine.internal.devices to
      dev.amt.plugin,
      dev.amt.synth;
  exports dev.amt.engine.internal.harmony to
      dev.amt.score;
  exports dev.amt.engine.internal.network to
      dev.amt.score;
  exports dev.amt.engine.internal.rhythm to
      dev.amt.score;
  exports dev.amt.engine.internal.search to
      dev.amt.score;
  exports dev.amt.engine.internal.tempo to
      dev.amt.score;
}
