package dev.amt.app.daw;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.amt.app.daw.BlockTranscriber.TimedMessage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

/** The tests of daw-plugin play through the shell too, and need a C++ compiler. */
class DawHelperTest {
  private static final int RATE = 16_000;
  private static final int FRAMES = 160;

  private final ByteBuffer requests = ByteBuffer.allocate(1 << 22).order(ByteOrder.nativeOrder());

  /** Asks about so many seconds at once: C4 from 0.2 to 0.5 s, and A4 from 0.8 s on. */
  private void request(double seconds, int latency, boolean rendering, String state) {
    int[] values = HostParameter.initialValues();
    requests.putInt(0).putInt(state.length()).putInt(0).put(state.getBytes(StandardCharsets.UTF_8));
    int start = requests.position();
    for (int position = 0; position < seconds * RATE; position += FRAMES) {
      requests.putLong(position).putDouble(RATE).putInt(FRAMES).putInt(1).putInt(0);
      requests.putInt(latency).putInt(rendering ? 1 : 0);
      Arrays.stream(values).forEach(requests::putInt);
      requests.position(requests.position() + (requests.position() - start) % 8);
      for (int i = 0; i < 2 * FRAMES; i++) {
        double time = (double) (position + i % FRAMES) / RATE;
        double turns = time * (time > 0.8 ? 440 : time > 0.2 && time < 0.5 ? 261.63 : 0);
        requests.putFloat(turns == 0 ? 0 : (float) (0.3 * (turns % 1 - 0.5)));
      }
    }
    requests.putInt(Integer.BYTES * 2, requests.position() - start);
  }

  /** Returns the seconds for which each pitch's note-on is meant. */
  private Map<Integer, Double> onsets() {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ShellPipe pipe =
        new ShellPipe(new ByteArrayInputStream(requests.array(), 0, requests.position()), out);
    assertThrows(EOFException.class, new DawHelper(pipe, new InstanceSettings())::run);
    ByteBuffer replies = ByteBuffer.wrap(out.toByteArray()).order(ByteOrder.nativeOrder());
    assertEquals(ShellDeclarations.fingerprint(), replies.getInt());
    Map<Integer, Double> onsets = new TreeMap<>();
    while (replies.hasRemaining()) {
      ShellPipe.Reply kind = List.of(ShellPipe.Reply.values()).get(replies.getInt());
      long position = replies.getLong(replies.position() + 4);
      int value = replies.position(replies.position() + 16).getInt();
      if (kind == ShellPipe.Reply.STATE) {
        replies.position(replies.position() + value);
      } else if (kind == ShellPipe.Reply.MIDI && value >> 20 == 9) {
        onsets.put(value >> 8 & 127, (double) position / RATE);
      }
    }
    return onsets;
  }

  @Test
  void underALatencyEachNoteIsWhereItWasPlayed() {
    request(2.5, RATE, true, "version=1&latency=best");
    Map<Integer, Double> onsets = onsets();
    assertEquals(Set.of(60, 69), onsets.keySet());
    assertEquals(1.2, onsets.getOrDefault(60, 0.0), 0.02);
    assertEquals(1.8, onsets.getOrDefault(69, 0.0), 0.02);
  }

  @Test
  void liveEachNoteIsWhereItWasFound() {
    request(1.5, 0, true, "");
    Map<Integer, Double> onsets = onsets();
    assertEquals(0.25, onsets.getOrDefault(60, 0.0), 0.05);
    assertEquals(0.85, onsets.getOrDefault(69, 0.0), 0.05);
  }

  @Test
  void ofAudioThatHasPiledUpOnlyWhatStillSoundsIsSent() {
    request(1.5, 0, false, "");
    assertEquals(Map.of(69, 1.49), onsets());
  }

  @Test
  void catchingUpKeepsControllersAndTheEndsOfNotesThatWereSent() {
    List<TimedMessage> messages =
        new ArrayList<>(
            List.of(
                new TimedMessage(1, 10, 0x80, 60, 64),
                new TimedMessage(1, 20, 0x90, 60, 80),
                new TimedMessage(1, 25, 0xB0, 64, 127),
                new TimedMessage(1, 30, 0x80, 60, 64),
                new TimedMessage(1, 40, 0x91, 60, 80),
                new TimedMessage(1, 150, 0x81, 60, 64)));
    DawHelper.catchUp(messages, 100);
    assertEquals(
        List.of(
            new TimedMessage(1, 100, 0x80, 60, 64),
            new TimedMessage(1, 100, 0xB0, 64, 127),
            new TimedMessage(1, 100, 0x91, 60, 80),
            new TimedMessage(1, 150, 0x81, 60, 64)),
        messages);
  }
}
