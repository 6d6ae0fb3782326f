package dev.amt.studio.internal.roll;

import dev.amt.engine.Section;
import dev.amt.engine.Syllable;
import dev.amt.studio.internal.document.Document;
import dev.amt.studio.internal.document.EditorNote;
import dev.amt.studio.internal.document.SectionEdits;
import dev.amt.studio.internal.document.TimeSpan;
import dev.amt.studio.internal.plot.Labels;
import dev.amt.studio.internal.plot.Viewport;
import dev.amt.studio.internal.widgets.Style;
import java.awt.Font;
import java.awt.Graphics2D;
import java.util.List;

/** Draws the lanes of the sections and of the words. */
record FormPainter(Graphics2D g, RollLayout layout, Workspace workspace) {
  private static final Font LABEL_FONT = Labels.SMALL.deriveFont(Font.BOLD, 12f);
  private static final Font WORD_FONT = Labels.SMALL;

  void paint() {
    paintSections();
    if (layout.of(Lane.WORDS).height() > 0 && NotePainter.isDetailed(layout)) {
      paintWords();
    }
  }

  /** The label of the section at the left edge stays in sight. */
  private void paintSections() {
    Viewport lane = layout.of(Lane.SECTIONS);
    Document document = workspace.document();
    List<Section> all = document.timeline().sections();
    for (int at = Math.max(0, SectionEdits.at(document.timeline(), lane.from() - 1));
        at < all.size() && all.get(at).seconds() < lane.to();
        at++) {
      TimeSpan span = SectionEdits.span(document, at);
      int left = Math.max(lane.left(), layout.x(span.from()));
      Graphics2D band =
          (Graphics2D)
              g.create(left, lane.top() + 1, layout.x(span.to()) - left - 2, lane.height() - 2);
      band.setColor(TrackColours.ofSection(all, at));
      band.fillRect(0, 0, lane.width(), lane.height());
      band.setColor(Style.INK);
      band.setFont(LABEL_FONT);
      Labels.left(band, Labels.printable(all.get(at).label()), 5, lane.height() / 2.0 - 1);
      band.dispose();
    }
  }

  /** A syllable with no room goes to the second line, and if that is full too, becomes a dot. */
  private void paintWords() {
    Viewport lane = layout.of(Lane.WORDS);
    List<EditorNote> sung = workspace.document().notes().during(layout.visible());
    sung.removeIf(note -> note.lyric().equals(Syllable.NONE));
    if (sung.stream().anyMatch(note -> note.isOn(workspace.track()))) {
      sung.removeIf(note -> !note.isOn(workspace.track()));
    }
    g.setFont(WORD_FONT);
    double[] free = {-100, -100};
    for (EditorNote note : sung) {
      int x = layout.x(note.onset());
      int line = x >= free[0] ? 0 : 1;
      g.setColor(workspace.selection().contains(note) ? Style.ACCENT : Style.INK);
      if (!note.hasWord()) {
        int from = (int) Math.max(x, free[0]);
        g.fillRect(from, lane.top() + 13, layout.x(note.offset()) - from, 1);
      } else if (x < free[line]) {
        g.fillRect(x, lane.bottom() - 3, 2, 2);
      } else {
        free[line] =
            Labels.left(
                    g, note.lyric().toString().replace("\n", " ¶"), x, lane.top() + 8 + 13 * line)
                + 3;
      }
    }
  }
}
