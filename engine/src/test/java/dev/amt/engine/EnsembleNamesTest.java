package dev.amt.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Properties;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EnsembleNamesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      violin,clarinet,tenor sax,bassoon   | Violin,Clarinet,Tenor Sax,Bassoon
      2 Violins, viola and CELLO          | Violin 1,Violin 2,Viola,Cello
      violin, violin, violoncello         | Violin 1,Violin 2,Cello
      String Quartet                      | Violin 1,Violin 2,Viola,Cello
      violin II; 1st violin               | Violin 2,Violin 1
      violin, violin 1                    | Violin 2,Violin 1
      oboe 2 horns                        | Oboe,Horn 1,Horn 2
      SATB                                | Soprano,Alto,Tenor,Bass
      ssa choir                           | Soprano 1,Soprano 2,Alto
      S,A,T,B                             | Soprano,Alto,Tenor,Bass
      sopranos, altos, tenors & basses    | Soprano,Alto,Tenor,Bass
      alto saxophone alto tenor-sax       | Alto Sax,Alto,Tenor Sax
      trumpet, sax, bass                  | Trumpet,Alto Sax,Double Bass
      two French horns + B-flat tuba      | Horn 1,Horn 2,Tuba
      E♭ clarinet, clarinet 2 in A        | Clarinet in Eb,Clarinet in A 2
      flute duet with piano               | Flute 1,Flute 2,Piano
      cello x3                            | Cello 1,Cello 2,Cello 3
      woodwind quintet                    | Flute,Oboe,Clarinet,Horn,Bassoon
      3                                   | Player 1,Player 2,Player 3
      duo                                 | Player 1,Player 2
      off                                 | off
      """)
  void namesAreReadAsTypedAndReadBackTheSame(String typed, String names) {
    assertEquals(names, Ensemble.parse(typed).toString());
    assertEquals(Ensemble.parse(typed), Ensemble.parse(names));
  }

  @Test
  void aKeySetsTheTransposition() {
    assertEquals(
        List.of(2, 3, -3, 0, 9, 14, 0),
        Ensemble.parse(
                "clarinet, clarinet in A, Eb clarinet, trumpet in C, horn in Eb, Bb tenor sax, tuba in F")
            .players()
            .stream()
            .map(Player::transposition)
            .toList());
  }

  @Test
  void anUnknownNameGetsTheKnownOnes() {
    String message =
        assertThrows(IllegalArgumentException.class, () -> Ensemble.parse("violin, kazoo"))
            .getMessage();
    assertTrue(
        message.matches("there is no player 'kazoo'.*flute.*tenor sax.*SATB.*string quartet.*"),
        message);
    for (String text : List.of("", "0", "16", "-1", "99999999999", "9999 string quartets", ",")) {
      assertThrows(IllegalArgumentException.class, () -> Ensemble.parse(text), text);
    }
  }

  @Test
  void aPartIsPickedByItsPlayer() {
    Settings quartet = Settings.defaults().with("players", "string quartet");
    assertEquals(
        List.of("Violin 1", "Violin 2", "Cello"), quartet.with("part", "cello, Violins").tracks());
    assertEquals(List.of("Violin 2"), quartet.with("part", "second violin").tracks());
    assertEquals(
        "there is no part 'flute'; there are Violin 1, Violin 2, Viola, Cello",
        assertThrows(IllegalArgumentException.class, () -> quartet.with("part", "flute"))
            .getMessage());
  }

  @Test
  void theSettingIsAPropertyToo() {
    Properties properties = new Properties();
    properties.putAll(Map.of("amt.players", "SATB", "amt.part", "bass"));
    Settings settings = Settings.defaults().withProperties(properties);
    assertEquals(Map.of("players", "Soprano,Alto,Tenor,Bass", "part", "Bass"), settings.texts());
    assertThrows(IllegalArgumentException.class, () -> settings.withPreset(Preset.BAND));
    assertThrows(IllegalArgumentException.class, () -> settings.withMpe(true));
  }
}
