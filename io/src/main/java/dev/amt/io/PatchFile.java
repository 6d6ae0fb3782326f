package dev.amt.io;

import com.fasterxml.jackson.core.PrettyPrinter;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import dev.amt.engine.Patch;
import dev.amt.engine.Settings;
import dev.amt.io.internal.json.Heading;
import dev.amt.io.internal.json.Json;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A file of named {@link Patch}es. Names match in any case. It is read anew by each call, so that
 * several programs can share it, and is replaced in one step. A file that cannot be read whole is
 * never replaced. Every failure is a {@link FileException}.
 *
 * <pre>{@code
 * Settings guitar = PatchFile.usual().named("Nylon").instruments().get(0);
 * }</pre>
 */
public record PatchFile(Path path) {
  private static final String FORMAT = "amt-patches";
  private static final int VERSION = 1;

  private static final String NO_PROFILE = "a patch cannot hold an instrument's profile";

  record StoredPatches(
      @Nullable String format, @Nullable Integer version, @Nullable List<StoredPatch> patches) {}

  record StoredPatch(@Nullable String name, @Nullable List<Map<String, Object>> instruments) {}

  /** Returns the file that the live panel, the command line and the DAW plugin share. */
  public static PatchFile usual() {
    return in(UserFolder.path());
  }

  /** Returns the file of the usual name in another folder. */
  public static PatchFile in(Path folder) {
    return new PatchFile(folder.resolve("patches.json"));
  }

  /** Returns the patches in their order; none if there is no such file. */
  public List<Patch> read() {
    if (Files.notExists(path)) {
      return List.of();
    }
    byte[] json = TextFiles.read(path).strip().getBytes(StandardCharsets.UTF_8);
    try {
      if (json.length == 0) {
        return List.of();
      }
      if (json[0] != '{') {
        throw new IOException("not a file of patches");
      }
      Json.read(Heading.class, new ByteArrayInputStream(json))
          .check(FORMAT, VERSION, "file of patches");
      StoredPatches stored = Json.readWhole(StoredPatches.class, new ByteArrayInputStream(json));
      Set<String> names = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
      return Json.each(
          stored.patches,
          "patches",
          one -> {
            Patch patch =
                new Patch(
                    Json.required(one.name, "name"),
                    Json.each(one.instruments, "instruments", PatchFile::settings));
            if (!names.add(patch.name())) {
              throw new IllegalArgumentException("two patches are named '" + patch.name() + "'");
            }
            return patch;
          });
    } catch (IllegalArgumentException e) {
      throw new FileException(
          path, new IOException("the patches cannot be read: " + e.getMessage(), e));
    } catch (IOException e) {
      throw new FileException(path, e);
    }
  }

  /** Returns the patch of this name, if there is one. */
  public Optional<Patch> find(String name) {
    return read().stream().filter(patch -> isNamed(patch, name)).findFirst();
  }

  /** Returns the patch of this name, or fails with the names that there are. */
  public Patch named(String name) {
    return find(name)
        .orElseThrow(
            () -> {
              String names = read().stream().map(Patch::name).collect(Collectors.joining("', '"));
              String held =
                  Files.notExists(path)
                      ? "there is no such file"
                      : names.isEmpty() ? "there are none" : "there are '" + names + "'";
              return new FileException(path, "no patch is named '" + name + "'; " + held);
            });
  }

  /** Puts a patch in the place of that of its name, or else at the end. */
  public void save(Patch patch) {
    List<Patch> patches = new ArrayList<>(read());
    patches.replaceAll(old -> isNamed(old, patch.name()) ? patch : old);
    if (!patches.contains(patch)) {
      patches.add(patch);
    }
    write(patches);
  }

  /** Takes out the patch of this name, if there is one. */
  public void remove(String name) {
    write(read().stream().filter(patch -> !isNamed(patch, name)).toList());
  }

  /** Replaces all that the file holds, without reading it. */
  public void write(List<Patch> patches) {
    List<StoredPatch> stored =
        patches.stream()
            .map(
                patch ->
                    new StoredPatch(
                        patch.name(), patch.instruments().stream().map(this::texts).toList()))
            .toList();
    DefaultIndenter lines = new DefaultIndenter("  ", "\n");
    PrettyPrinter layout =
        new DefaultPrettyPrinter(
                Separators.createDefaultInstance()
                    .withObjectFieldValueSpacing(Separators.Spacing.AFTER))
            .withObjectIndenter(lines)
            .withArrayIndenter(lines);
    SafeOutput.write(
        path, out -> Json.write(new StoredPatches(FORMAT, VERSION, stored), layout, out));
  }

  private static boolean isNamed(Patch patch, String name) {
    return patch.name().equalsIgnoreCase(name.strip());
  }

  /** Returns what differs from {@link Settings#live()}. */
  private Map<String, Object> texts(Settings settings) {
    if (settings.profile().isPresent()) {
      throw new FileException(path, NO_PROFILE);
    }
    return new LinkedHashMap<>(settings.textsOver(Settings.live()));
  }

  /** People who edit the file write numbers and truth values without quotes. */
  private static Settings settings(Map<String, Object> texts) {
    Settings settings = Settings.live();
    for (String name :
        texts.keySet().stream().sorted(Comparator.comparing(Settings.NAMES::indexOf)).toList()) {
      Object value = texts.get(name);
      if (name.equals("profile")) {
        throw new IllegalArgumentException(NO_PROFILE);
      }
      if (!(value instanceof String || value instanceof Number || value instanceof Boolean)) {
        throw new IllegalArgumentException("\"" + name + "\" must be a text or a number");
      }
      settings =
          settings.with(
              name,
              value instanceof Number
                  ? new BigDecimal(value.toString()).stripTrailingZeros().toPlainString()
                  : value.toString());
    }
    return settings;
  }
}
