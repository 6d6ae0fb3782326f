package dev.amt.studio.internal.page;

import dev.amt.studio.Ui;
import java.awt.Component;
import java.awt.Point;
import java.awt.Rectangle;
import java.util.List;
import javax.swing.JComponent;

/** Where things are on the page, for the pointer of a test. Ask on Swing's thread. */
public record PagePoints(Component root) {
  public JComponent paper() {
    return Ui.find(root, Paper.class);
  }

  /** The middle of the bar at a time. */
  public Point bar(double seconds) {
    Paper paper = Ui.find(root, Paper.class);
    Rectangle area = paper.area(paper.pages().at(seconds).orElseThrow());
    return new Point((int) area.getCenterX(), (int) area.getCenterY());
  }

  /** The MusicXML of each score on show. */
  public List<String> sources() {
    return Ui.find(root, Paper.class).pages().source();
  }
}
