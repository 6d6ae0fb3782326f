package dev.amt.io.internal.audio;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * Opens a compressed recording with the bundled library where that is enough, and else with an
 * installed {@code ffmpeg}.
 */
final class CompressedAudio {
  private static final int HEAD_BYTES = 512;

  private final FileBytes file;
  private final Path path;
  private final long origin;
  private final String head;
  private final TemporaryCopies copies;

  /**
   * The sound starts at byte {@code origin} of {@code file}; {@code path} is that file, or a copy
   * from there on.
   */
  CompressedAudio(FileBytes file, Path path, long origin, String head, TemporaryCopies copies) {
    this.file = file;
    this.path = path;
    this.origin = origin;
    this.head = head;
    this.copies = copies;
  }

  AudioDecoder open(Optional<Path> ffmpeg) throws IOException {
    ContainerFacts container = ContainerFacts.of(file, origin, head);
    if (container.stamped() && ffmpeg.isPresent()) {
      return InstalledFfmpeg.open(ffmpeg.get(), path, container, copies);
    }
    try {
      return bundled(container);
    } catch (FfmpegLibrary.UnsupportedException e) {
      if (ffmpeg.isEmpty()) {
        throw new IOException(
            e.getMessage() + "; install ffmpeg, which reads more, or convert it to WAV", e);
      }
      return InstalledFfmpeg.open(ffmpeg.get(), path, container, copies);
    }
  }

  private AudioDecoder bundled(ContainerFacts container) throws IOException {
    FfmpegLibrary.load();
    if (AmrSpeech.matches(head)) {
      AmrSpeech speech = AmrSpeech.of(path, head, copies);
      return planned(speech.copy(), container, speech.plan());
    }
    if (head.startsWith("ftyp", 4)) {
      return planned(path, container, new Mp4Tracks(file, origin).plan());
    }
    List<StreamLinks.Link> links = StreamLinks.find(file, origin, head);
    if (links.size() == 1) {
      return FfmpegDecoder.open(path, container, 0);
    }
    return new ChainDecoder(link -> link(links, link), links.size());
  }

  private static AudioDecoder planned(Path sound, ContainerFacts container, SoundPlan plan)
      throws IOException {
    AudioDecoder decoder =
        FfmpegDecoder.open(
            sound, plan.silences().isEmpty() ? container : container.withoutLength(), plan.track());
    return plan.silences().isEmpty() ? decoder : new GapFiller(decoder, plan.silences());
  }

  private AudioDecoder link(List<StreamLinks.Link> links, int link) throws IOException {

    Path copy = copies.part(file.path(), links.get(link).start(), links.get(link).end());
    try (FileBytes part = new FileBytes(copy)) {
      ContainerFacts container = ContainerFacts.of(part, 0, part.text(0, HEAD_BYTES));
      // A link need not be closed in good order for the next one to follow it.
      return FfmpegDecoder.open(copy, link + 1 < links.size() ? container.goingOn() : container, 0);
    }
  }
}
