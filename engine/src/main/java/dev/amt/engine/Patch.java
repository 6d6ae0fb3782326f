package dev.amt.engine;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The settings of the instruments that are played live at one time, under a name. A singing
 * guitarist has two, each with its own {@link Settings#channel()} and {@link
 * Settings#midiChannel()}.
 *
 * @param name one line, without the spaces around it; empty until it is saved
 * @param instruments from 1 to {@link #MOST_INSTRUMENTS}, of which no two send on one MIDI channel
 */
public record Patch(String name, List<Settings> instruments) {
  /** Each instrument takes the processor time of a stream. */
  public static final int MOST_INSTRUMENTS = 8;

  /** The most characters of a name. */
  public static final int LONGEST_NAME = 80;

  /** Checks the rules above, with a message for users. */
  public Patch {
    name = name.strip();
    instruments = List.copyOf(instruments);
    if (name.length() > LONGEST_NAME || name.chars().anyMatch(Character::isISOControl)) {
      throw new IllegalArgumentException(
          "a patch's name is one line of up to " + LONGEST_NAME + " characters");
    }
    if (instruments.isEmpty() || instruments.size() > MOST_INSTRUMENTS) {
      throw new IllegalArgumentException(
          "a patch has 1 to " + MOST_INSTRUMENTS + " instruments, not " + instruments.size());
    }
    Set<Integer> taken = new HashSet<>();
    for (Settings settings : instruments) {
      if (settings.mpe() && instruments.size() > 1) {
        throw new IllegalArgumentException(
            "mpe takes every MIDI channel, so it is for one instrument alone");
      }
      for (int channel : midiChannels(settings)) {
        if (!taken.add(channel)) {
          throw new IllegalArgumentException(
              "two instruments send on MIDI channel "
                  + channel
                  + "; give each its own midi-channel");
        }
      }
    }
  }

  /** Returns a patch of one instrument, with no name. */
  public static Patch of(Settings settings) {
    return new Patch("", List.of(settings));
  }

  /** Returns the same under another name. */
  public Patch withName(String other) {
    return new Patch(other, instruments);
  }

  /** Returns the same with other settings for one instrument, counted from 0. */
  public Patch with(int instrument, Settings settings) {
    List<Settings> changed = new ArrayList<>(instruments);
    changed.set(instrument, settings);
    return new Patch(name, changed);
  }

  /** Returns how many channels an input needs for all the instruments. */
  public int audioChannels() {
    return instruments.stream().mapToInt(one -> one.channel().orElse(1)).max().orElseThrow();
  }

  /** Returns the lowest MIDI channel that is free for another instrument, other than the drums'. */
  public int freeMidiChannel() {
    return IntStream.rangeClosed(1, 16)
        .filter(channel -> channel != Part.DRUMS.channel() && sender(channel).isEmpty())
        .findFirst()
        .orElseThrow();
  }

  /** Returns the instrument, counted from 0, that sends on a MIDI channel, counted from 1. */
  public OptionalInt sender(int midiChannel) {
    return IntStream.range(0, instruments.size())
        .filter(at -> midiChannels(instruments.get(at)).contains(midiChannel))
        .findFirst();
  }

  private static List<Integer> midiChannels(Settings settings) {
    return switch (settings.preset()) {
      case BAND -> Part.BAND.stream().map(Part::channel).toList();
      case DRUMS -> List.of(Part.DRUMS.channel());
      default -> List.of(settings.midiChannel());
    };
  }
}
