package dev.amt.studio.internal.roll;

import dev.amt.engine.Part;
import dev.amt.io.project.ProjectNote;
import dev.amt.studio.internal.widgets.Style;
import java.awt.Color;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * The fill of each note: its part's colour, paler if it is soft or its part is not lit, and grey if
 * it is not heard.
 */
final class NoteShades {
  private static final int SHADES = 8;

  private final Map<Part, Color[]> scales = new EnumMap<>(Part.class);

  NoteShades(Workspace workspace) {
    Set<Part> audible = workspace.player().transport().audible();
    boolean anyLit = workspace.document().notes().count(workspace.part()) > 0;
    for (Part part : Part.BAND) {
      Color full =
          audible.contains(part) ? PartColours.of(part, workspace.document()) : Style.FAINT;
      double strength = part == workspace.part() || !anyLit ? 1 : 0.65;
      Color[] scale = new Color[SHADES];
      Arrays.setAll(
          scale,
          shade ->
              PartColours.between(Style.WELL, full, strength * (0.7 + 0.3 * shade / (SHADES - 1))));
      scales.put(part, scale);
    }
  }

  Color of(ProjectNote note) {
    return Objects.requireNonNull(scales.get(note.part()))[note.note().velocity() * SHADES / 128];
  }
}
