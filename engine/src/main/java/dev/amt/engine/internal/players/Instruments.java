package dev.amt.engine.internal.players;

import dev.amt.engine.Player;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/** The instruments, voices and groups that can be named. */
final class Instruments {
  // Program; lowest, usual and highest pitch; transposition; staff; 1 if monophonic; names.
  private static final String TABLE =
      """
      72 74 84 108 -12 TREBLE     1 Piccolo
      73 59 77  98   0 TREBLE     1 Flute
      73 55 69  91   5 TREBLE     1 Alto Flute
      74 72 81  98 -12 TREBLE     1 Recorder, soprano recorder, descant recorder
      74 65 76  91   0 TREBLE     1 Alto Recorder, treble recorder
      74 60 69  86   0 TREBLE     1 Tenor Recorder
      74 53 62  79 -12 BASS       1 Bass Recorder
      68 58 73  93   0 TREBLE     1 Oboe
      69 52 65  84   7 TREBLE     1 English Horn, cor anglais
      71 49 67  94   2 TREBLE     1 Clarinet
      71 34 50  79  14 TREBLE     1 Bass Clarinet
      70 34 51  76   0 BASS       1 Bassoon
      70 22 38  60  12 BASS       1 Contrabassoon, double bassoon
      64 56 71  88   2 TREBLE     1 Soprano Sax
      65 49 65  82   9 TREBLE     1 Alto Sax, sax
      66 44 59  77  14 TREBLE     1 Tenor Sax
      67 36 50  70  21 TREBLE     1 Baritone Sax, bari sax
      56 52 69  86   2 TREBLE     1 Trumpet
      56 52 69  84   2 TREBLE     1 Cornet
      56 52 66  82   2 TREBLE     1 Flugelhorn, flugel
      60 35 61  77   7 TREBLE     1 Horn, french horn
      60 45 61  75   9 TREBLE     1 Tenor Horn, alto horn
      57 40 54  74   0 BASS       1 Trombone, tenor trombone
      57 29 47  67   0 BASS       1 Bass Trombone
      58 34 53  72   0 BASS       1 Euphonium, baritone horn
      58 26 42  65   0 BASS       1 Tuba, sousaphone
      40 55 72 103   0 TREBLE     1 Violin, fiddle
      41 48 62  88   0 ALTO       1 Viola
      42 36 51  81   0 BASS       1 Cello, violoncello, celli
      43 24 39  67  12 BASS       1 Double Bass, contrabass, string bass, upright bass
      33 23 38  67  12 BASS       1 Bass Guitar, electric bass
      52 58 71  84   0 TREBLE     1 Soprano, treble, descant
      52 55 68  81   0 TREBLE     1 Mezzo, mezzo soprano
      52 52 65  77   0 TREBLE     1 Alto, contralto, countertenor
      52 46 59  72   0 LOW_TREBLE 1 Tenor
      52 42 55  69   0 BASS       1 Baritone
      52 36 51  65   0 BASS       1 Bass
      24 38 57  88   0 LOW_TREBLE 0 Guitar, acoustic guitar, classical guitar, electric guitar
      46 23 60 104   0 ANY        0 Harp
       0 21 60 108   0 ANY        0 Piano, keyboard
       6 29 60  89   0 ANY        0 Harpsichord
      19 24 60  96   0 ANY        0 Organ
       0  0 60 127   0 ANY        1 Player, voice, singer
      """;

  /** The players of each group. */
  static final Map<String, String> GROUPS =
      new TreeMap<>(
          Map.of(
              "string trio", "violin, viola, cello",
              "string quartet", "2 violins, viola, cello",
              "string quintet", "2 violins, 2 violas, cello",
              "piano trio", "violin, cello, piano",
              "wind quintet", "flute, oboe, clarinet, horn, bassoon",
              "brass quartet", "2 trumpets, horn, trombone",
              "brass quintet", "2 trumpets, horn, trombone, tuba",
              "sax quartet", "soprano sax, alto sax, tenor sax, baritone sax",
              "choir", "soprano, alto, tenor, bass"));

  /** By each of its names in lower case, in the order of a score. */
  static final Map<String, Player> BY_NAME = read();

  private Instruments() {}

  private static Map<String, Player> read() {
    Map<String, Player> all = new LinkedHashMap<>();
    for (String line : TABLE.lines().toList()) {
      String[] cells = line.strip().split(" +", 8);
      int[] numbers = Arrays.stream(cells, 0, 5).mapToInt(Integer::parseInt).toArray();
      List<String> names = List.of(cells[7].split(", "));
      Player player =
          new Player(
              names.get(0),
              numbers[0],
              numbers[1],
              numbers[2],
              numbers[3],
              numbers[4],
              Player.Staff.valueOf(cells[5]),
              cells[6].equals("1"));
      names.forEach(name -> all.put(name.toLowerCase(Locale.ROOT), player));
    }
    return all;
  }
}
