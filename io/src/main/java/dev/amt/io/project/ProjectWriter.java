package dev.amt.io.project;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import dev.amt.engine.Bend;
import dev.amt.engine.Key;
import dev.amt.engine.Part;
import dev.amt.engine.TimeSignature;
import dev.amt.engine.Transcription;
import dev.amt.engine.profile.InstrumentProfile;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** A project as JSON, with a line for each note. Numbers are read back exactly. */
final class ProjectWriter {
  static final String FORMAT = "amt-project";

  /** Raised with every change, since a reader refuses what it would lose. */
  static final int VERSION = 2;

  private interface Fields<T> {
    void write(T item) throws IOException;
  }

  private final JsonGenerator json;

  private ProjectWriter(JsonGenerator json) {
    this.json = json;
  }

  /** The folder is the one that will hold the file, if that is known. */
  static void write(Project project, Optional<Path> folder, OutputStream out) throws IOException {
    try (JsonGenerator json = new JsonFactory().createGenerator(out)) {
      json.disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET);
      json.setPrettyPrinter(new OneItemALine());
      json.writeStartObject();
      ProjectWriter writer = new ProjectWriter(json);
      writer.heading(project, folder);
      writer.lists(project);
      json.writeEndObject();
      json.writeRaw('\n');
    }
  }

  private void heading(Project project, Optional<Path> folder) throws IOException {
    json.writeStringField("format", FORMAT);
    // The lowest version that holds it, so that an older release opens all that it can.
    json.writeNumberField("version", partsWithPassages(project).isEmpty() ? 1 : VERSION);
    if (project.recording().isPresent()) {
      link(project.recording().get(), folder);
    }
    json.writeObjectFieldStart("settings");
    for (Map.Entry<String, String> setting : project.settings().texts().entrySet()) {
      json.writeStringField(setting.getKey(), setting.getValue());
    }
    json.writeEndObject();
    text("profile", project.settings().profile().map(InstrumentProfile::toText));
    Transcription heard = project.backing().transcription();
    json.writeNumberField("durationSeconds", heard.durationSeconds());
    json.writeNumberField("tuningHz", heard.tuningHz());
    text("instrumentFamily", heard.family().map(ProjectWriter::word));
    text("instrument", project.instrument().map(ProjectWriter::word));
    text("key", project.key().map(Key::toString));
    text("timeSignature", project.timeSignature().map(TimeSignature::toString));
    json.writeBooleanField("hasParts", project.hasParts());
  }

  private void link(RecordingLink link, Optional<Path> folder) throws IOException {
    Path file = link.file();
    json.writeObjectFieldStart("recording");
    json.writeStringField("path", file.toString());
    text(
        "relativePath",
        folder
            .filter(from -> Objects.equals(from.getRoot(), file.getRoot()))
            .map(from -> from.relativize(file).toString().replace(File.separatorChar, '/')));
    json.writeNumberField("bytes", link.bytes());
    if (link.channel().isPresent()) {
      json.writeNumberField("channel", link.channel().getAsInt() + 1);
    }
    json.writeEndObject();
  }

  private void lists(Project project) throws IOException {
    list("notes", project.notes(), this::note);
    list("erased", project.erased(), this::note);
    list(
        "beats",
        project.beats(),
        beat -> {
          json.writeNumberField("seconds", beat.seconds());
          json.writeBooleanField("downbeat", beat.downbeat());
        });
    list(
        "chords",
        project.chords(),
        chord -> {
          json.writeNumberField("seconds", chord.seconds());
          json.writeStringField("symbol", chord.chord().toString());
        });
    list(
        "pedal",
        project.backing().pedal(),
        press -> {
          json.writeNumberField("downSeconds", press.downSeconds());
          json.writeNumberField("upSeconds", press.upSeconds());
        });
    list(
        "expression",
        project.backing().expression(),
        point -> {
          json.writeNumberField("seconds", point.seconds());
          json.writeNumberField("value", point.value());
        });
    list("passages", project.passages(), this::passage);
    if (!partsWithPassages(project).isEmpty()) {
      json.writeObjectFieldStart("partPassages");
      for (Part part : partsWithPassages(project)) {
        list(word(part), project.passages(part), this::passage);
      }
      json.writeEndObject();
    }
  }

  private static List<Part> partsWithPassages(Project project) {
    return Stream.of(Part.values()).filter(part -> !project.passages(part).isEmpty()).toList();
  }

  private void passage(Passage passage) throws IOException {
    json.writeNumberField("fromSeconds", passage.fromSeconds());
    json.writeNumberField("toSeconds", passage.toSeconds());
    json.writeNumberField("sensitivity", passage.sensitivity());
    json.writeNumberField("lowestPitch", passage.lowestPitch());
    json.writeNumberField("highestPitch", passage.highestPitch());
  }

  private void note(ProjectNote one) throws IOException {
    json.writeNumberField("onsetSeconds", one.onset());
    json.writeNumberField("offsetSeconds", one.offset());
    json.writeNumberField("pitch", one.pitch());
    json.writeNumberField("velocity", one.note().velocity());
    json.writeStringField("part", word(one.part()));
    if (one.edited()) {
      json.writeBooleanField("edited", true);
    }
    if (!one.note().bends().isEmpty()) {
      json.writeArrayFieldStart("bends");
      for (Bend bend : one.note().bends()) {
        json.writeNumber(bend.seconds());
        json.writeNumber(bend.cents());
      }
      json.writeEndArray();
    }
  }

  private <T> void list(String name, List<T> items, Fields<T> fields) throws IOException {
    json.writeArrayFieldStart(name);
    for (T item : items) {
      json.writeStartObject();
      fields.write(item);
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void text(String name, Optional<String> text) throws IOException {
    if (text.isPresent()) {
      json.writeStringField(name, text.get());
    }
  }

  static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }

  /** Starts a line for each field of the project, and for each item of its lists. */
  private static final class OneItemALine extends MinimalPrettyPrinter {
    private static final long serialVersionUID = 1L;

    @Override
    public void writeObjectEntrySeparator(JsonGenerator json) throws IOException {
      json.writeRaw(json.getOutputContext().getNestingDepth() == 1 ? ",\n" : ",");
    }

    @Override
    public void beforeArrayValues(JsonGenerator json) throws IOException {
      json.writeRaw(json.getOutputContext().getNestingDepth() == 2 ? "\n  " : "");
    }

    @Override
    public void writeArrayValueSeparator(JsonGenerator json) throws IOException {
      json.writeRaw(',');
      beforeArrayValues(json);
    }
  }
}
