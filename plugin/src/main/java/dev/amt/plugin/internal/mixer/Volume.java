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
        /** A slider at zero asks for minus infinity, which the JDK's lines take. */
        @Override
        public void setValue(float value) {
          super.setValue(value > getMinimum() ? Math.min(value, getMaximum()) : getMinimum());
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
  private final FloatControl balance = new Balance(FloatControl.Type.BALANCE);
  private final FloatControl pan = new Balance(FloatControl.Type.PAN);
  private volatile float side;
  private volatile @Nullable Playout playout;

  Control[] controls() {
    return new Control[] {gain, mute, balance, pan};
  }

  void connect(@Nullable Playout target) {
    playout = target;
    apply();
  }

  private void apply() {
    Playout target = playout;
    if (target != null) {
      target.setVolume(gain.getValue(), side, mute.getValue());
    }
  }

  /** As on the JDK's lines, pan and balance are two names for one value. */
  private final class Balance extends FloatControl {
    Balance(FloatControl.Type type) {
      super(type, -1, 1, 1f / 128, -1, 0, "", "Left", "Center", "Right");
    }

    @Override
    public void setValue(float value) {
      super.setValue(value);
      side = value;
      apply();
    }

    @Override
    public float getValue() {
      return side;
    }
  }
}
