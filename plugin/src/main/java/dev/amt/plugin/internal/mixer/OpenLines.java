package dev.amt.plugin.internal.mixer;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import javax.sound.sampled.Line;

/**
 * The lines of the mixer that are open.
 *
 * @param announce tells the mixer's listeners of a change; run it with no lock held
 */
record OpenLines(List<Line> lines, Runnable announce) {
  OpenLines(Runnable announce) {
    this(new CopyOnWriteArrayList<>(), announce);
  }
}
