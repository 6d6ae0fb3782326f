package dev.amt.studio.internal.live;

import dev.amt.engine.ChordSymbol;
import dev.amt.engine.Pitches;
import dev.amt.engine.Settings;
import dev.amt.studio.internal.widgets.Style;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.Font;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.JLabel;
import javax.swing.JPanel;

/** The line over the live panel: the chord, the notes that sound, and the tuner. */
public final class LiveHeading extends JPanel {
  private final JLabel chord = Style.label("Chord", Style.LINE, Font.BOLD, 26);
  private final JLabel notes = Style.label(" ", Style.INK, Font.PLAIN, 15);
  private final Tuner tuner = new Tuner();

  public LiveHeading() {
    super(new BorderLayout(12, 0));
    setOpaque(false);
    chord.setName("Chord");
    // The notes must not jump about as the chord's name grows and shrinks.
    chord.setPreferredSize(new Dimension(190, 40));
    add(chord, BorderLayout.WEST);
    add(notes);
    add(tuner, BorderLayout.EAST);
  }

  /**
   * Shows this moment of one instrument; while that has no chord, another's. The last chord stays,
   * faintly. Without a fixed tuning, the tuner's A is at 440 Hz.
   */
  public void show(RecentNotes heard, List<RecentNotes> all, Settings settings) {
    Optional<RecentNotes> player =
        Stream.concat(Stream.of(heard), all.stream())
            .filter(one -> !one.latestChord().equals(ChordSymbol.NONE))
            .findFirst();
    player
        .map(RecentNotes::latestChord)
        .filter(named -> !named.equals(ChordSymbol.NONE))
        .ifPresent(named -> chord.setText(named.toString()));
    chord.setForeground(player.isPresent() ? Style.ACCENT : Style.LINE);
    notes.setText(
        player.orElse(heard).sounding().stream()
            .map(Pitches::name)
            .collect(Collectors.joining("  ")));
    tuner.show(heard.tones(), heard.now(), settings.tuningHz().orElse(Pitches.STANDARD_TUNING_HZ));
  }
}
