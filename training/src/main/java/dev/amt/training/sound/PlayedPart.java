package dev.amt.training.sound;

import dev.amt.training.music.Played;
import java.util.List;

/** The audio of a part, and its notes as they came out. */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and too large to copy.
public record PlayedPart(float[] audio, List<Played> notes) {}
