package dev.amt.io.internal.audio;

import static org.bytedeco.ffmpeg.global.avformat.av_find_input_format;
import static org.bytedeco.ffmpeg.global.avformat.avformat_alloc_context;
import static org.bytedeco.ffmpeg.global.avformat.avformat_close_input;
import static org.bytedeco.ffmpeg.global.avutil.AVMEDIA_TYPE_AUDIO;
import static org.bytedeco.ffmpeg.global.avutil.av_dict_iterate;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.bytedeco.ffmpeg.avformat.AVFormatContext;
import org.bytedeco.ffmpeg.avutil.AVDictionary;
import org.bytedeco.ffmpeg.avutil.AVDictionaryEntry;

/** Reads the tags of a recording, whatever its format. */
public final class FfmpegTags {
  private FfmpegTags() {}

  /** Returns the text of each tag by its name in lower case; none if FFmpeg does not load. */
  public static Map<String, String> read(FileBytes file) throws IOException {
    Map<String, String> tags = new TreeMap<>();
    if (FfmpegLibrary.failure().isPresent()) {
      return tags;
    }
    try (FfmpegInput input = new FfmpegInput(file, new Link(0, file.size(), false))) {
      AVFormatContext container = avformat_alloc_context();
      try {
        // A large picture in the tag would hide the format from the probe.
        input.open(
            container, file.text(0, 3).equals("ID3") ? av_find_input_format("mp3") : input.probe());
        add(container.metadata(), tags);
        // Ogg has its tags on the stream. In a video, a stream's title only names the track.
        for (int i = 0;
            i < container.nb_streams() && container.iformat().name().getString().equals("ogg");
            i++) {
          if (container.streams(i).codecpar().codec_type() == AVMEDIA_TYPE_AUDIO) {
            add(container.streams(i).metadata(), tags);
          }
        }
      } finally {
        avformat_close_input(container);
      }
    }
    return tags;
  }

  private static void add(AVDictionary from, Map<String, String> tags) {
    for (AVDictionaryEntry tag = av_dict_iterate(from, null);
        tag != null;
        tag = av_dict_iterate(from, tag)) {
      tags.putIfAbsent(
          tag.key().getString().toLowerCase(Locale.ROOT),
          tag.value().getString(StandardCharsets.UTF_8));
    }
  }
}
