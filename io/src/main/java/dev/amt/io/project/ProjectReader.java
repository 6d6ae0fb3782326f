package dev.amt.io.project;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import dev.amt.engine.Beat;
import dev.amt.engine.Bend;
import dev.amt.engine.ChordChange;
import dev.amt.engine.ChordSymbol;
import dev.amt.engine.ExpressionPoint;
import dev.amt.engine.InstrumentFamily;
import dev.amt.engine.Key;
import dev.amt.engine.Note;
import dev.amt.engine.Part;
import dev.amt.engine.PedalPress;
import dev.amt.engine.Performance;
import dev.amt.engine.Settings;
import dev.amt.engine.TimeSignature;
import dev.amt.engine.Transcription;
import dev.amt.engine.profile.InstrumentProfile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads what {@link ProjectWriter} writes, all of it or nothing. */
final class ProjectReader {
  private ProjectReader() {}

  /** The folder is the one that holds the file. */
  static Project read(InputStream in, Path folder) throws IOException {
    try (JsonParser json = new JsonFactory().createParser(in)) {
      json.enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION);
      checkHeading(json);
      JsonFields fields = JsonFields.parse(json);
      if (json.nextToken() != null) {
        throw new IllegalArgumentException("there is more after its end");
      }
      return fields.as(all -> project(all, folder));
    } catch (JsonProcessingException e) {
      String line = e.getLocation() == null ? "" : " at line " + e.getLocation().getLineNr();
      throw new IOException("the project is damaged: it breaks off or is not JSON" + line, e);
    } catch (IllegalArgumentException e) {
      throw new IOException("the project is damaged: " + e.getMessage(), e);
    }
  }

  /** Before the rest is read, since a later version may hold anything. */
  private static void checkHeading(JsonParser json) throws IOException {
    try {
      if (json.nextToken() == null) {
        throw new IOException("the file is empty");
      }
      if (!"format".equals(json.nextFieldName())
          || !ProjectWriter.FORMAT.equals(json.nextTextValue())) {
        throw new IOException("not a project");
      }
    } catch (JsonProcessingException e) {
      throw new IOException("not a project", e);
    }
    int version = "version".equals(json.nextFieldName()) ? json.nextIntValue(0) : 0;
    if (version < 1) {
      throw new IllegalArgumentException("it has no version");
    }
    if (version > ProjectWriter.VERSION) {
      throw new IOException(
          "the project is of version "
              + version
              + ", and this release reads up to "
              + ProjectWriter.VERSION
              + "; open it with a newer one");
    }
  }

  private static Project project(JsonFields all, Path folder) {
    Settings plain = all.object("settings", ProjectReader::settings);
    Settings settings =
        all.optional("profile", all::text)
            .map(text -> plain.withProfile(InstrumentProfile.parse(text)))
            .orElse(plain);
    Project project =
        Project.of(backing(all), settings)
            .withRecording(
                all.optional("recording", name -> all.object(name, one -> link(one, folder))))
            .withInstrument(family(all, "instrument"))
            .withParts(all.flag("hasParts"))
            .withNotes(all.list("notes", ProjectReader::note))
            .withErased(all.list("erased", ProjectReader::note))
            .withChords(
                all.list(
                    "chords",
                    one -> new ChordChange(time(one), ChordSymbol.parse(one.text("symbol")))))
            .withPassages(all.list("passages", ProjectReader::passage));
    Project common = project;
    project =
        all.optional(
                "partPassages",
                name -> all.object(name, byPart -> withPartPassages(common, byPart)))
            .orElse(project);
    project = all.optional("key", all::text).map(Key::parse).map(project::withKey).orElse(project);
    return all.optional("timeSignature", all::text)
        .map(TimeSignature::parse)
        .map(project::withTimeSignature)
        .orElse(project);
  }

  private static Settings settings(JsonFields texts) {
    Settings settings = Settings.defaults();
    for (String name : texts.names()) {
      // The setting of that name would read another file.
      if (!name.equals("profile")) {
        settings = settings.with(name, texts.text(name));
      }
    }
    return settings;
  }

  private static Performance backing(JsonFields all) {
    return Performance.of(
            new Transcription(
                List.of(),
                all.number("durationSeconds", 0, ProjectNote.LATEST_SECONDS),
                all.number("tuningHz", 220, 880),
                family(all, "instrumentFamily")))
        .withBeats(all.list("beats", one -> new Beat(time(one), one.flag("downbeat"))))
        .withPedal(
            all.list(
                "pedal", one -> new PedalPress(one.number("downSeconds"), one.number("upSeconds"))))
        .withExpression(
            all.list("expression", one -> new ExpressionPoint(time(one), one.whole("value"))));
  }

  private static double time(JsonFields one) {
    return one.number("seconds", 0, ProjectNote.LATEST_SECONDS);
  }

  private static Optional<InstrumentFamily> family(JsonFields all, String field) {
    return all.optional(field, name -> all.constant(name, InstrumentFamily.values()));
  }

  private static ProjectNote note(JsonFields one) {
    double[] pairs = one.optional("bends", one::numbers).orElse(new double[0]);
    if (pairs.length % 2 != 0) {
      throw new IllegalArgumentException("\"bends\" must hold pairs of numbers");
    }
    return new ProjectNote(
        new Note(
            one.number("onsetSeconds"),
            one.number("offsetSeconds"),
            one.whole("pitch"),
            one.whole("velocity"),
            IntStream.range(0, pairs.length / 2)
                .mapToObj(i -> new Bend(pairs[2 * i], pairs[2 * i + 1]))
                .toList()),
        one.constant("part", Part.values()),
        one.optional("edited", one::flag).orElse(false));
  }

  private static Passage passage(JsonFields one) {
    return new Passage(
        one.number("fromSeconds"),
        one.number("toSeconds"),
        one.number("sensitivity"),
        one.whole("lowestPitch"),
        one.whole("highestPitch"));
  }

  private static Project withPartPassages(Project project, JsonFields byPart) {
    Project with = project;
    for (Part part : Part.values()) {
      with =
          with.withPassages(
              part,
              byPart
                  .optional(
                      ProjectWriter.word(part), name -> byPart.list(name, ProjectReader::passage))
                  .orElse(List.of()));
    }
    return with;
  }

  /** The first place that has a file wins: the two may have been moved together, or apart. */
  private static RecordingLink link(JsonFields one, Path folder) {
    String path = one.text("path");
    String name = path.replaceAll("(?s).*[/\\\\]", "");
    List<Path> places =
        Stream.of(path, one.optional("relativePath", one::text).orElse(path), name)
            .map(text -> place(folder, text))
            .toList();
    long bytes = (long) one.number("bytes", 0, Double.MAX_VALUE);
    List<Path> found = Stream.of(1, 0, 2).map(places::get).filter(Files::isRegularFile).toList();
    return new RecordingLink(
        Stream.concat(
                found.stream().filter(file -> file.toFile().length() == bytes), found.stream())
            .findFirst()
            .orElse(places.get(0)),
        bytes,
        one.optional("channel", field -> OptionalInt.of((int) one.number(field, 1, 1024) - 1))
            .orElse(OptionalInt.empty()));
  }

  /** A path from another system may not be one here, which must not keep the notes from opening. */
  private static Path place(Path folder, String text) {
    try {
      return folder.resolve(text).normalize();
    } catch (InvalidPathException e) {
      return folder.resolve(text.replaceAll("[^A-Za-z0-9._-]", "_"));
    }
  }
}
