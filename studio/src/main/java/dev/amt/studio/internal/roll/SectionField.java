package dev.amt.studio.internal.roll;

import dev.amt.studio.internal.document.SectionEdits;
import dev.amt.studio.internal.document.TimeSpan;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.swing.KeyStroke;

/** The field in which a section is renamed. */
final class SectionField extends LaneField {
  private double seconds;
  private boolean repeatsToo;

  SectionField(Workspace workspace, Supplier<RollLayout> layout, Consumer<Throwable> onFailure) {
    super(
        "Section",
        "Sections of one name are the same music. Shift+Enter renames the repeats of this one too",
        workspace,
        layout,
        onFailure);
    on(
        KeyStroke.getKeyStroke("shift ENTER"),
        () -> {
          repeatsToo = true;
          commit();
        });
  }

  void open(int index, boolean all) {
    repeatsToo = all;
    TimeSpan span = SectionEdits.span(workspace.document(), index);
    seconds = span.from();
    double left = layout.get().visible().from();
    openAt(
        Lane.SECTIONS,
        span.contains(left) ? left : seconds,
        160,
        workspace.document().timeline().sections().get(index).label());
  }

  @Override
  void take(String text) {
    int index = SectionEdits.at(workspace.document().timeline(), seconds);
    if (index >= 0 && !text.isBlank()) {
      workspace.editTimeline(
          "Rename section", old -> SectionEdits.rename(old, index, text, repeatsToo));
    }
  }
}
