package dev.amt.score.internal.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.amt.engine.TemporaryFiles;
import dev.amt.score.PageImage;
import java.io.File;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** An installed notation program that turns MusicXML into a PDF, or into pictures. */
public final class Engraver {
  private static final List<String> MUSESCORE =
      List.of(
          "mscore",
          "musescore",
          "mscore4portable",
          "MuseScore4",
          "musescore4",
          "mscore3",
          "musescore3",
          "MuseScore3");
  private static final String INPUT = "score.musicxml";
  private static final String SOURCE = "score.ly";
  private static final String IMPORTED = "score.mscx";
  private static final String OUTPUT = "score.pdf";
  private static final String JOB = "job.json";
  private static final int TIMEOUT_MINUTES = 10;

  private final String name;
  private final String program;

  /** The command that makes the program's own format of MusicXML, or empty if none is needed. */
  private final List<String> convert;

  private Engraver(String name, String program, List<String> convert) {
    this.name = name;
    this.program = program;
    this.convert = convert;
  }

  /**
   * Looks on the PATH and where the installers for macOS and Windows put MuseScore. For tablature
   * LilyPond comes first, since it draws bends.
   */
  public static Engraver installed(boolean tablature) throws IOException {
    List<File> folders = new ArrayList<>();
    for (String folder : System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1)) {
      if (!folder.isEmpty()) {
        folders.add(new File(folder));
      }
    }
    for (String version : List.of("MuseScore 4", "MuseScore 3")) {
      folders.add(new File("/Applications/" + version + ".app/Contents/MacOS"));
      folders.add(
          new File(
              System.getenv().getOrDefault("ProgramFiles", "C:/Program Files"), version + "/bin"));
    }
    return in(folders, tablature);
  }

  static Engraver in(List<File> folders, boolean tablature) throws IOException {
    Optional<String> museScore =
        MUSESCORE.stream().flatMap(name -> find(name, folders).stream()).findFirst();
    Optional<String> lilyPond = find("lilypond", folders);
    if (lilyPond.isPresent() && (tablature || museScore.isEmpty())) {
      // For Windows the converter is a script, with a Python of its own beside it.
      File home = new File(lilyPond.get()).getParentFile();
      File script = new File(home, "musicxml2ly.py");
      List<String> convert = new ArrayList<>();
      find("musicxml2ly", folders).ifPresent(convert::add);
      if (convert.isEmpty() && script.isFile()) {
        find("python", List.of(home))
            .or(() -> find("python3", folders))
            .ifPresent(python -> convert.addAll(List.of(python, script.getPath())));
      }
      if (!convert.isEmpty()) {
        convert.addAll(List.of("-o", SOURCE, INPUT));
        return new Engraver("LilyPond", lilyPond.get(), convert);
      }
    }
    if (museScore.isPresent()) {
      String program = museScore.get();
      return new Engraver(
          "MuseScore",
          program,
          new File(program).getName().contains("3")
              ? List.of(program, "-o", IMPORTED, INPUT)
              : List.of());
    }
    throw new IOException(
        "a PDF needs MuseScore (musescore.org; on Debian or Ubuntu, apt install musescore3) or LilyPond on the PATH; MusicXML needs neither");
  }

  private static Optional<String> find(String program, List<File> folders) {
    return folders.stream()
        .flatMap(folder -> Stream.of(new File(folder, program), new File(folder, program + ".exe")))
        .filter(file -> file.isFile() && file.canExecute())
        .map(File::getAbsolutePath)
        .findFirst();
  }

  /** Works in a folder of its own under fixed names, so that no user's text reaches a command. */
  public void engrave(String musicXml, OutputStream out) throws IOException {
    Path folder = Files.createTempDirectory(TemporaryFiles.PREFIX);
    try {
      String input = prepare(musicXml, "", folder);
      run(
          isLilyPond()
              ? List.of(program, "-dno-point-and-click", input)
              : List.of(program, "-o", OUTPUT, input),
          folder);
      if (!Files.exists(folder.resolve(OUTPUT))) {
        throw new IOException(name + " made no PDF");
      }
      Files.copy(folder.resolve(OUTPUT), out);
    } finally {
      TemporaryFiles.delete(folder);
    }
  }

  /** Likewise draws each page, and finds its bars. */
  public List<PageImage> draw(String musicXml) throws IOException {
    Path folder = Files.createTempDirectory(TemporaryFiles.PREFIX);
    try {
      String input = prepare(musicXml, BarPlaces.LILYPOND_HOOK, folder);
      String dots = Integer.toString(PageImage.DOTS_PER_INCH);
      BarPlaces bars = new BarPlaces(musicXml);
      if (isLilyPond()) {
        run(List.of(program, "-fpng", "-dresolution=" + dots, input), folder);
        bars.readLilyPond(Files.readString(folder.resolve(BarPlaces.FILE)));
      } else {
        Files.writeString(
            folder.resolve(JOB),
            "[{\"in\":\"%1$s\",\"out\":\"score.png\"},{\"in\":\"%1$s\",\"out\":\"%2$s\"}]"
                .formatted(input, BarPlaces.FILE));
        run(List.of(program, "-r", dots, "-j", JOB), folder);
        bars.readMuseScore(Files.readString(folder.resolve(BarPlaces.FILE)));
      }
      List<PageImage> pages = new ArrayList<>();
      try (Stream<Path> files = Files.list(folder)) {
        // LilyPond puts no zeros before a page's number.
        Comparator<String> numbered =
            Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder());
        for (String file :
            files
                .map(Path::toString)
                .filter(one -> one.endsWith(".png"))
                .sorted(numbered)
                .toList()) {
          pages.add(new PageImage(Files.readAllBytes(Path.of(file)), bars.on(pages.size())));
        }
      }
      if (pages.isEmpty()) {
        throw new IOException(name + " drew no page");
      }
      return pages;
    } finally {
      TemporaryFiles.delete(folder);
    }
  }

  private boolean isLilyPond() {
    return name.equals("LilyPond");
  }

  /** Writes the program's input, for LilyPond with more source after it, and returns its name. */
  private String prepare(String musicXml, String more, Path folder) throws IOException {
    if (isLilyPond()) {
      LilyPondSource source = new LilyPondSource(musicXml);
      Files.writeString(folder.resolve(INPUT), source.musicXml());
      run(convert, folder);
      Path converted = folder.resolve(SOURCE);
      Files.writeString(converted, source.finish(Files.readString(converted)) + more);
      return SOURCE;
    }
    Files.writeString(folder.resolve(INPUT), musicXml);
    if (convert.isEmpty() || !MuseScoreSource.needsMending(musicXml)) {
      return INPUT;
    }
    run(convert, folder);
    Path imported = folder.resolve(IMPORTED);
    Files.writeString(imported, MuseScoreSource.mended(Files.readString(imported), musicXml));
    return IMPORTED;
  }

  private void run(List<String> command, Path folder) throws IOException {
    Path log = folder.resolve("log.txt");
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());
    Map<String, String> environment = builder.environment();
    // Else MuseScore orders its fonts at random, and the same score gives another file each time.
    environment.put("QT_HASH_SEED", "0");
    if (System.getProperty("os.name", "").equals("Linux")) {
      // A display that is named may be gone. MuseScore 4.6 reads the second variable.
      environment.put("QT_QPA_PLATFORM", "offscreen");
      environment.put("MU_QT_QPA_PLATFORM", "offscreen");
    }
    Process process = builder.start();
    try {
      process.getOutputStream().close();
      if (!process.waitFor(TIMEOUT_MINUTES, TimeUnit.MINUTES)) {
        throw new IOException(name + " did not finish in " + TIMEOUT_MINUTES + " minutes");
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("engraving was cancelled");
    } finally {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
    }
    if (process.exitValue() != 0) {
      String said = new String(Files.readAllBytes(log), UTF_8).strip();
      throw new IOException(
          name
              + " failed with status "
              + process.exitValue()
              + ": "
              + said.substring(said.lastIndexOf('\n') + 1));
    }
  }
}
