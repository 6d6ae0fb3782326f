package dev.amt.score;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.amt.engine.Key;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import javax.sound.midi.InvalidMidiDataException;
import javax.sound.midi.MetaMessage;
import javax.sound.midi.MidiEvent;
import javax.sound.midi.MidiSystem;
import javax.sound.midi.Sequence;
import javax.sound.midi.ShortMessage;
import javax.sound.midi.Track;

/** A score's MIDI file, read back as a DAW would. */
final class MidiFile {
  final NavigableMap<Long, Integer> microsPerQuarter = new TreeMap<>();
  final NavigableMap<Long, String> signatures = new TreeMap<>();
  final List<Double> onsets = new ArrayList<>();
  final List<Double> barLines = new ArrayList<>();
  final List<String> markers = new ArrayList<>();
  Key key;
  private final int resolution;

  MidiFile(Score score) throws IOException, InvalidMidiDataException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    score.writeMidi(out);
    Sequence sequence = MidiSystem.getSequence(new ByteArrayInputStream(out.toByteArray()));
    resolution = sequence.getResolution();
    NavigableMap<Long, Integer> barTicks = new TreeMap<>();
    for (Track track : sequence.getTracks()) {
      for (int i = 0; i < track.size(); i++) {
        MidiEvent event = track.get(i);
        if (event.getMessage() instanceof ShortMessage message
            && message.getCommand() == ShortMessage.NOTE_ON
            && message.getData2() > 0) {
          onsets.add(seconds(event.getTick()));
        } else if (event.getMessage() instanceof MetaMessage meta) {
          byte[] data = meta.getData();
          if (meta.getType() == 0x51) {
            microsPerQuarter.put(event.getTick(), new BigInteger(1, data).intValue());
          } else if (meta.getType() == 0x58) {
            signatures.put(event.getTick(), data[0] + "/" + (1 << data[1]));
            barTicks.put(event.getTick(), (4 * resolution * data[0]) >> data[1]);
          } else if (meta.getType() == 0x06) {
            markers.add(new String(data, UTF_8));
          } else if (meta.getType() == 0x59) {
            key = new Key(data[0], data[1] == 1 ? Key.Mode.MINOR : Key.Mode.MAJOR);
          }
        }
      }
    }
    for (long tick = 0;
        tick <= sequence.getTickLength() + 16L * resolution;
        tick += barTicks.floorEntry(tick).getValue()) {
      barLines.add(seconds(tick));
    }
  }

  private double seconds(long tick) {
    double micros = 0;
    long end = tick;
    for (Map.Entry<Long, Integer> tempo :
        microsPerQuarter.headMap(tick, true).descendingMap().entrySet()) {
      micros += (double) (end - tempo.getKey()) * tempo.getValue() / resolution;
      end = tempo.getKey();
    }
    return micros / 1e6;
  }
}
