package dev.amt.studio.internal.roll;

import dev.amt.studio.internal.document.EditorNote;
import java.awt.Point;
import java.awt.Rectangle;

/** Where things are in a roll, for the pointer of a test. Ask on Swing's thread. */
public record RollPoints(PianoRoll roll) {
  /** A share of the way along a note. */
  public Point on(EditorNote note, double share) {
    Rectangle box = roll.lanes().box(note);
    return new Point(box.x + (int) (share * (box.width - 1)), (int) box.getCenterY());
  }

  public Point at(double seconds, int pitch) {
    return new Point(roll.lanes().x(seconds), (int) roll.lanes().axis().y(pitch));
  }

  public Point stem(EditorNote note) {
    return new Point(roll.lanes().x(note.onset()) + 1, roll.lanes().velocityY(note.velocity()));
  }

  /** In a lane such as "BEATS", near its bottom. */
  public Point in(String lane, double seconds) {
    return new Point(roll.lanes().x(seconds), roll.lanes().of(Lane.valueOf(lane)).bottom() - 5);
  }
}
