/** Java Sound services. On the class path, META-INF/services names the same providers. */
module dev.amt.plugin {
  requires transitive dev.amt.engine;
  requires transitive java.desktop;
  requires static org.jspecify;

  exports dev.amt.plugin;

  provides javax.sound.midi.spi.MidiDeviceProvider with
      dev.amt.plugin.internal.device.TranscriberDeviceProvider;
  provides javax.sound.midi.spi.MidiFileReader with
      dev.amt.plugin.internal.files.RecordingMidiReader;
  provides javax.sound.sampled.spi.AudioFileReader with
      dev.amt.plugin.internal.files.TapFileReader;
  provides javax.sound.sampled.spi.FormatConversionProvider with
      dev.amt.plugin.internal.files.TapConversionProvider;
  provides javax.sound.sampled.spi.MixerProvider with
      dev.amt.plugin.internal.mixer.TranscriberMixerProvider;
}
