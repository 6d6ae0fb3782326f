package dev.amt.studio.internal.page;

import dev.amt.score.Score;
import dev.amt.studio.internal.widgets.BackgroundWorker;
import dev.amt.studio.internal.widgets.Banner;
import dev.amt.studio.internal.widgets.Style;
import java.awt.BorderLayout;
import java.awt.CardLayout;
import java.awt.Dimension;
import java.awt.FlowLayout;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;

/**
 * Shows scores as they will be printed. They are engraved in the background, once they have stopped
 * changing.
 */
public final class PagePreview extends JPanel {
  private static final long REST_NANOS = TimeUnit.MILLISECONDS.toNanos(400);

  /**
   * More notes would keep a core busy for minutes after each edit, so they wait for the user's
   * word.
   */
  private static final int MOST_NOTES_UNASKED = 20_000;

  private final BackgroundWorker engraving =
      new BackgroundWorker("engraver", problem -> explain(Banner.describe(problem), true));
  private final Paper paper;
  private final CardLayout cards = new CardLayout();
  private final JTextArea message = new JTextArea();
  private final JButton engrave = new JButton("Engrave");
  private Supplier<List<Score>> scores = List::of;
  private Object subject = "";
  private long changedAt;
  private boolean due;

  /** The listener hears when a bar that is clicked starts. */
  public PagePreview(DoubleConsumer listener) {
    setLayout(cards);
    setOpaque(false);
    paper = new Paper(listener, problem -> explain(Banner.describe(problem), true));
    JScrollPane scrolling = new JScrollPane(paper);
    scrolling.setBorder(BorderFactory.createEmptyBorder());
    scrolling.setVerticalScrollBarPolicy(JScrollPane.VERTICAL_SCROLLBAR_ALWAYS);
    scrolling.getViewport().setBackground(Style.WELL);
    message.setName("Page message");
    message.setEditable(false);
    message.setFocusable(false);
    message.setLineWrap(true);
    message.setWrapStyleWord(true);
    message.setBackground(Style.WELL);
    message.setForeground(Style.FAINT);
    JPanel notice = Style.panel(new BorderLayout(0, 12), Style.WELL, 24, 24);
    notice.add(message, BorderLayout.NORTH);
    JPanel row = Style.clear(new FlowLayout(FlowLayout.LEFT, 0, 0));
    row.add(Style.button(engrave, "Engrave", this::start));
    notice.add(row);
    add(notice, "notice");
    add(scrolling, "paper");
    setMinimumSize(new Dimension(120, 100));
  }

  /**
   * Call it at every frame.
   *
   * @param now what is to be shown. The scores are made, on another thread, only if it differs from
   *     the last
   * @param notes how many it has
   */
  public void follow(Object now, int notes, Supplier<List<Score>> make) {
    if (!now.equals(subject)) {
      subject = now;
      scores = make;
      changedAt = System.nanoTime();
      due = notes > 0 && notes <= MOST_NOTES_UNASKED;
      if (!due) {
        engraving.interrupt();
        explain(
            notes == 0 ? "There are no notes yet." : "So long a piece takes a while to engrave.",
            notes > 0);
      } else if (paper.pages().images().isEmpty()) {
        explain("Engraving…", false);
      }
    } else if (due && System.nanoTime() - changedAt > REST_NANOS) {
      start();
    }
  }

  private void start() {
    due = false;
    Pages last = paper.pages();
    Supplier<List<Score>> make = scores;
    if (last.images().isEmpty()) {
      explain("Engraving…", false);
    }
    engraving.follow(
        progress -> {
          requireEngraver();
          return last.renewed(make.get());
        },
        pages -> {
          paper.show(pages);
          cards.show(this, "paper");
        });
  }

  private static void requireEngraver() throws IOException {
    try {
      Score.checkPdfSupport();
    } catch (IOException e) {
      throw new IOException(
          "To see the page, install MuseScore (musescore.org; on Debian or Ubuntu, apt install musescore3) or LilyPond (lilypond.org). Both are free. MusicXML can be exported without them.",
          e);
    }
  }

  /** Shows a text in place of any page, and stops the engraver. */
  public void withhold(String reason) {
    if (!reason.equals(subject)) {
      subject = reason;
      due = false;
      engraving.interrupt();
      explain(reason, false);
    }
  }

  private void explain(String text, boolean offer) {
    message.setText(text);
    engrave.setVisible(offer);
    paper.show(Pages.NONE);
    cards.show(this, "notice");
  }

  /** Marks the bar at a time. */
  public void mark(double seconds) {
    paper.mark(seconds);
  }

  /** Whether a newer page is on its way. */
  public boolean isBusy() {
    return due || engraving.isBusy() || !paper.isSettled();
  }
}
