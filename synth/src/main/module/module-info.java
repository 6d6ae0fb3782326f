/** Notes back to sound, and the listening check. */
module dev.amt.synth {
  requires transitive dev.amt.engine;
  requires transitive java.desktop;
  requires static org.jspecify;

  exports dev.amt.synth;
  exports dev.amt.synth.spi;

  uses dev.amt.synth.spi.SynthBackend;
  uses javax.sound.sampled.spi.AudioFileReader;
}
