package dev.amt.plugin.internal.mixer;

import dev.amt.plugin.internal.playback.Playout;
import javax.sound.sampled.BooleanControl;
import javax.sound.sampled.Control;
import javax.sound.sampled.FloatControl;
import org.jspecify.annotations.Nullable;

/** The controls that players expect. They change what is passed on, and never the notes. */
final class Volume {
  private final FloatControl gain =
      new FloatControl(FloatControl.Type.MASTER_GAIN, -80, 6.0206f, 0.1f, -1, 0, "dB") {
        @Override
        public void setValue(float value) {
          super.setValue(value);
          apply();
        }
      };
  private final BooleanControl mute =
      new BooleanControl(BooleanControl.Type.MUTE, false) {
        @Override
        public void setValue(boolean value) {
          super.setValue(value);
          apply();
        }
      };
  private volatile @Nullable Playout playout;

  Control[] controls() {
    return new Control[] {gain, mute};
  }

  void connect(@Nullable Playout target) {
    playout = target;
    apply();
  }

  private void apply() {
    Playout target = playout;
    if (target != null) {
      target.setVolume(gain.getValue(), mute.getValue());
    }
  }
}
