package dev.amt.bench;

import dev.amt.engine.Analysis;
import dev.amt.engine.Beat;
import dev.amt.engine.Bend;
import dev.amt.engine.ChordChange;
import dev.amt.engine.ChordSymbol;
import dev.amt.engine.Note;
import dev.amt.engine.Part;
import dev.amt.engine.Performance;
import dev.amt.engine.Settings;
import dev.amt.engine.Timeline;
import dev.amt.engine.Track;
import dev.amt.io.project.Project;
import dev.amt.studio.internal.document.BarEdits;
import dev.amt.studio.internal.document.Document;
import dev.amt.studio.internal.document.EditHistory;
import dev.amt.studio.internal.document.EditState;
import dev.amt.studio.internal.document.EditorNote;
import dev.amt.studio.internal.document.NoteEdits;
import dev.amt.studio.internal.document.NoteIndex;
import dev.amt.studio.internal.document.Selection;
import dev.amt.studio.internal.document.SnapGrid;
import dev.amt.studio.internal.document.Suggestions;
import dev.amt.studio.internal.document.TimeSpan;
import dev.amt.studio.internal.document.TrackId;
import dev.amt.studio.internal.plot.PitchMap;
import dev.amt.studio.internal.plot.SoundFeatures;
import dev.amt.studio.internal.roll.Navigation;
import dev.amt.studio.internal.roll.PianoRoll;
import dev.amt.studio.internal.roll.Workspace;
import dev.amt.synth.StoredSound;
import dev.amt.synth.Synth;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.PrintWriter;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import javax.swing.SwingUtilities;

/** Times the editor's repaints and edits in a song and in an hour, in a JVM of 512 MB. */
public final class EditorBenchmark {
  private static final int WIDTH = 972;
  private static final int HEIGHT = 574;
  private static final int WARM_UP = 150;
  private static final int TRIALS = 200;
  private static final double NOTES_A_SECOND = 50_000 / 3600.0;

  /** One piece, open as in the editor, and the roll that shows it. */
  private record Session(Workspace workspace, PianoRoll roll, Analysis analysis) {}

  private final BufferedImage screen = new BufferedImage(WIDTH, HEIGHT, BufferedImage.TYPE_INT_RGB);
  private final Random random = new Random(16);
  private final PrintWriter out;
  private final List<Session> sessions = new ArrayList<>();

  private EditorBenchmark(PrintWriter out) {
    this.out = out;
  }

  /** Runs {@link #main} with the studio's options for memory. */
  static void print(Path audio, PrintWriter out) throws IOException, InterruptedException {
    Process child =
        new ProcessBuilder(
                Build.java().toString(),
                "-Xmx512m",
                "-Xmn48m",
                "-XX:+UseG1GC",
                "--add-modules=jdk.incubator.vector",
                "-Djava.awt.headless=true",
                "-cp",
                System.getProperty("java.class.path"),
                EditorBenchmark.class.getName(),
                audio.toString())
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    child.inputReader().lines().forEach(out::println);
    if (child.waitFor() != 0) {
      throw new IOException("the editor's benchmark failed");
    }
  }

  /** Takes the music to repeat. */
  public static void main(String[] args) throws Exception {
    EditorBenchmark benchmark =
        new EditorBenchmark(new PrintWriter(System.out, true, StandardCharsets.UTF_8));
    Music music = Music.read(Path.of(args[0]));
    benchmark.open(music, 180);
    benchmark.open(music, 3600);
    benchmark.run();
  }

  /** The audio is analysed and drawn for real. The notes over it are made up, to be 50,000. */
  private void open(Music music, int seconds) throws Exception {
    try (StoredSound sound = StoredSound.of(music.repeatedFor(seconds, 1))) {
      Analysis analysis = SoundFeatures.analyse(sound, Settings.defaults(), done -> {});
      PitchMap spectrogram = new SoundFeatures(sound).spectrogram(done -> {});
      Consumer<Throwable> fail =
          problem -> {
            throw new IllegalStateException(problem);
          };
      List<EditorNote> notes = notes(seconds, 1);
      Workspace workspace =
          new Workspace(
              Document.of(song(seconds)).withNotes(NoteIndex.of(notes)), Synth.preferred(), fail);
      notes.addAll(notes(seconds, 0.3));
      workspace.setSuggestions(new Suggestions(NoteIndex.of(notes)));
      PianoRoll roll = new PianoRoll(workspace, fail);
      roll.setSize(WIDTH, HEIGHT);
      roll.setSpectrogram(spectrogram);
      sessions.add(new Session(workspace, roll, analysis));
    }
  }

  private static Project song(int seconds) {
    List<Beat> beats =
        IntStream.range(0, 2 * seconds).mapToObj(at -> new Beat(at / 2.0, at % 4 == 0)).toList();
    List<ChordChange> chords =
        IntStream.range(0, seconds / 2)
            .mapToObj(at -> new ChordChange(2 * at, ChordSymbol.parse("Am7")))
            .toList();
    Performance song =
        Performance.of(Track.of(Part.MELODY))
            .withTimeline(Timeline.EMPTY.withChords(chords))
            .withBeats(beats);
    return Project.of(song.withRecording(seconds, 440, Optional.empty()), Settings.defaults());
  }

  /** A quarter in each part; those of the melody have ten bends. */
  private List<EditorNote> notes(int seconds, double share) {
    List<EditorNote> notes = new ArrayList<>();
    for (int at = 0; at < Math.round(share * seconds * NOTES_A_SECOND); at++) {
      Part part = Part.BAND.get(at % 4);
      double onset = (seconds - 1) * random.nextDouble();
      double length = part == Part.DRUMS ? 0 : 0.1 + 0.6 * random.nextDouble();
      List<Bend> bends =
          IntStream.range(0, part == Part.MELODY ? 10 : 0)
              .mapToObj(i -> new Bend(onset + i * length / 10, random.nextInt(60)))
              .toList();
      Note note =
          new Note(onset, onset + length, 36 + random.nextInt(48), 1 + random.nextInt(127), bends);
      notes.add(new EditorNote(note, TrackId.of(part), false));
    }
    return notes;
  }

  private void run() throws Exception {
    out.println(
        "| Milliseconds: median (99th percentile) | 3 minutes, 2,500 notes | An hour, 50,000 notes |");
    out.println("|---|---|---|");
    repaint("Repaint 10 s", 10);
    repaint("Repaint 45 s", 45);
    repaint("Repaint 3 minutes", 180);
    repaint("Repaint the whole piece", 3600);
    edit("Add a note", 0, (state, at) -> NoteEdits.add(state, TrackId.of(Part.BASS), 40, at, 0.5));
    edit("Move a second of notes", 1, (state, at) -> NoteEdits.move(state, 0.1, 1, 0));
    edit("Delete 10 s of notes", 10, (state, at) -> NoteEdits.delete(state));
    edit(
        "Quantize a minute of notes",
        60,
        (state, at) -> NoteEdits.quantize(state, new SnapGrid(state.document().bars(), 4)));
    edit(
        "Drag a beat",
        0,
        (state, at) -> state.withTimeline(old -> BarEdits.moveBeat(old, (int) (2 * at), at)));
    edit(
        "Retype a chord",
        0,
        (state, at) -> state.withTimeline(old -> BarEdits.setChord(old, at, "F")));

    edit("Transpose every note", 3600, (state, at) -> NoteEdits.move(state, 0, 1, 0));
    edit(
        "Quantize every note",
        3600,
        (state, at) -> NoteEdits.quantize(state, new SnapGrid(state.document().bars(), 4)));
    row(
        "Undo and redo",
        TRIALS,
        session ->
            () -> {
              session.workspace().history().redo();
              session.workspace().history().undo();
            });
    row(
        "In the background: quantize every note",
        9,
        session -> {
          Document document = session.workspace().document();
          EditState all = new EditState(document, Selection.of(document.notes().all()));
          return () -> NoteEdits.quantize(all, session.workspace().grid());
        });
    row(
        "In the background: decode 10 s again",
        5,
        session -> {
          double at = somewhere(session, 10);
          return () -> session.analysis().performance(Settings.defaults(), at, at + 10, done -> {});
        });
    row(
        "In the background: decode everything again",
        1,
        session -> () -> session.analysis().performance(Settings.defaults()));
    System.gc();
    out.printf(
        Locale.ROOT,
        "%nHeap in use with both open: %d MB%n",
        (Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory()) >> 20);
  }

  private double somewhere(Session session, double seconds) {
    return Math.max(0, session.workspace().document().seconds() - seconds - 1)
        * random.nextDouble();
  }

  /** Each repaint is a little further on, as when scrolling, in the last minutes of the piece. */
  private void repaint(String name, double seconds) throws Exception {
    for (Session session : sessions) {
      Navigation navigation = session.workspace().navigation();
      boolean[] settled = {false};
      while (!settled[0]) {
        SwingUtilities.invokeAndWait(
            () -> {
              navigation.zoom(seconds / navigation.visible().length(), 0);
              navigation.scrollTo(navigation.end() - 180);
              paint(session);
              settled[0] = session.roll().isSettled();
            });
        Thread.sleep(100);
      }
    }
    row(
        name,
        TRIALS,
        session -> {
          Navigation navigation = session.workspace().navigation();
          navigation.scrollTo(navigation.end() - 180 + seconds * random.nextDouble() / 4);
          return () -> paint(session);
        });
  }

  private void paint(Session session) {
    Graphics2D g = screen.createGraphics();
    session.roll().paint(g);
    g.dispose();
  }

  /** Each edit is of the notes of so many seconds, anywhere in the piece as it was at first. */
  private void edit(String name, double seconds, BiFunction<EditState, Double, EditState> command)
      throws Exception {
    row(
        name,
        TRIALS,
        session -> {
          EditHistory history = session.workspace().history();
          history.undo();
          double at = somewhere(session, seconds);
          history.select(
              Selection.of(history.document().notes().startingIn(new TimeSpan(at, at + seconds))));
          return () -> {
            history.start(
                name,
                history.selection().notes().size(),
                state -> command.apply(state, at),
                changed -> {});
            history.finish();
          };
        });
  }

  /**
   * The two pieces take turns. Time is the thread's own, so other work on the machine is not in it.
   */
  private void row(String name, int trials, Function<Session, Runnable> prepare) throws Exception {
    ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    double[][] millis = new double[sessions.size()][trials];
    SwingUtilities.invokeAndWait(
        () -> {
          for (int trial = -Math.min(WARM_UP, trials); trial < trials; trial++) {
            for (int piece = 0; piece < sessions.size(); piece++) {
              Runnable work = prepare.apply(sessions.get(piece));
              long start = threads.getCurrentThreadCpuTime();
              work.run();
              millis[piece][Math.max(0, trial)] = (threads.getCurrentThreadCpuTime() - start) / 1e6;
            }
          }
        });
    out.print("| " + name + " |");
    for (double[] times : millis) {
      Arrays.sort(times);
      out.printf(Locale.ROOT, " %.2f", times[trials / 2]);
      out.print(
          trials < TRIALS
              ? " |"
              : String.format(Locale.ROOT, " (%.2f) |", times[trials * 99 / 100]));
    }
    out.println();
  }
}
