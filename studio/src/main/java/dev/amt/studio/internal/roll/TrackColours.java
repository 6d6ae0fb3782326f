package dev.amt.studio.internal.roll;

import dev.amt.engine.Section;
import dev.amt.studio.internal.document.EditorNote;
import dev.amt.studio.internal.document.EditorTrack;
import dev.amt.studio.internal.document.TrackId;
import dev.amt.studio.internal.plot.Theme;
import dev.amt.studio.internal.widgets.Style;
import java.awt.Color;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** The colour of each track and section, and the fill of each note. */
public final class TrackColours {
  private static final int SHADES = 8;

  private final Map<TrackId, Color> colours = new HashMap<>();
  private final Map<TrackId, Color[]> fills = new HashMap<>();

  public TrackColours(Workspace workspace) {
    List<EditorTrack> tracks = workspace.document().tracks();
    List<Color> all = Theme.DARK.colours(tracks.stream().map(EditorTrack::role).toList());
    Set<TrackId> audible = workspace.player().audible();
    boolean dims = workspace.document().notes().count(workspace.track()) > 0;
    for (int at = 0; at < tracks.size(); at++) {
      TrackId id = tracks.get(at).id();
      colours.put(id, id.isDrums() ? Style.INK : all.get(at));
      Color full = audible.contains(id) ? of(id) : Style.FAINT;
      double strength = dims && !id.equals(workspace.track()) ? 0.65 : 1;
      Color[] scale = new Color[SHADES];
      Arrays.setAll(scale, shade -> paler(full, strength * (0.7 + 0.3 * shade / (SHADES - 1))));
      fills.put(id, scale);
    }
  }

  public Color of(TrackId track) {
    return colours.getOrDefault(track, Style.FAINT);
  }

  /** Paler if the note is soft or its track is not selected, and grey if that is not heard. */
  Color of(EditorNote note) {
    return Objects.requireNonNull(fills.get(note.track()))[note.velocity() * SHADES / 128];
  }

  /** Sections of one label have one colour. */
  public static Color ofSection(List<Section> all, int index) {
    int kind = all.stream().map(Section::label).distinct().toList().indexOf(all.get(index).label());
    return Color.getHSBColor(
        0.58f + kind * 0.381966f, Style.isLight() ? 0.25f : 0.5f, Style.isLight() ? 0.95f : 0.42f);
  }

  /** An opaque colour that lies a share of the way from the background to another. */
  static Color paler(Color to, double share) {
    return new Color(
        (int) (Style.WELL.getRed() + share * (to.getRed() - Style.WELL.getRed())),
        (int) (Style.WELL.getGreen() + share * (to.getGreen() - Style.WELL.getGreen())),
        (int) (Style.WELL.getBlue() + share * (to.getBlue() - Style.WELL.getBlue())));
  }
}
