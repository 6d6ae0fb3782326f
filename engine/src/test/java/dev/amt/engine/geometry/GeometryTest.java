package dev.amt.engine.geometry;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What Goodman's thesis proves, and what it finds by simulation. */
class GeometryTest {
  private static final List<Tone> OCTAVE = IntStream.range(60, 72).mapToObj(Tone::new).toList();

  private static Tone toneIn(Configuration configuration) {
    return OCTAVE.stream()
        .filter(tone -> tone.configuration() == configuration)
        .findFirst()
        .orElseThrow();
  }

  @Test
  void fiveChromasDrawATurnstileAndNoTwoOfThemAreNeighbours() {
    List<Tone> turnstiles =
        OCTAVE.stream().filter(tone -> tone.shape() == Shape.TURNSTILE).toList();
    assertEquals("[C4, C#4, D4, Eb4, E4]", turnstiles.toString());
    turnstiles.forEach(tone -> assertEquals(Shape.GAMMA, tone.move(-1, 0).shape()));
  }

  @Test
  void bothShapesAreTheOctaveTwelfthAndDoubleOctave() {
    for (Tone tone : OCTAVE) {
      assertEquals(
          List.of(0, 12, 19, 24),
          tone.partials().stream().map(part -> part.pitch() - tone.pitch()).toList());
      assertEquals(tone, Tone.at(tone.column(), tone.octave()));
      assertEquals(tone, tone.move(12, 0));
    }
  }

  @Test
  void possibleGeneratorsAreAllThatShareACellAndLieWithinThreeByFive() {
    for (Tone tone : OCTAVE) {
      List<Tone> sharing =
          IntStream.range(12, 132)
              .mapToObj(Tone::new)
              .filter(
                  other ->
                      !other.equals(tone)
                          && other.partials().stream().anyMatch(tone.partials()::contains))
              .toList();
      assertEquals(sharing, EdgeCase.possibleGenerators(tone));
      for (Tone other : sharing) {
        assertTrue(
            Math.floorMod(other.column() - tone.column() + 1, 12) <= 2
                && Math.abs(other.octave() - tone.octave()) <= 2);
      }
    }
  }

  @ParameterizedTest
  @EnumSource(Configuration.class)
  void thereAre24BasicCasesOfEightTypes(Configuration configuration) {
    Map<EdgeType, Long> counts =
        EdgeCase.allAt(toneIn(configuration)).stream()
            .filter(EdgeCase::isBasic)
            .collect(
                Collectors.groupingBy(basic -> basic.type().orElseThrow(), Collectors.counting()));
    assertEquals(EnumSet.range(EdgeType.I, EdgeType.VIII), counts.keySet());
    assertEquals(Set.of(3L), Set.copyOf(counts.values()));
  }

  @ParameterizedTest
  @EnumSource(Configuration.class)
  void exactlyOneIrreducibleTypeIsNotBasic(Configuration configuration) {
    Tone tone = toneIn(configuration);
    List<EdgeCase> cases =
        EdgeCase.allAt(tone).stream()
            .filter(edge -> !edge.isBasic() && edge.reductions().isEmpty())
            .toList();
    assertEquals(3, cases.size());
    for (EdgeCase edge : cases) {
      assertTrue(edge.generators().containsAll(List.of(tone.move(0, -1), tone.move(0, 1))));
      assertEquals(EdgeType.IRREDUCIBLE, edge.type().orElseThrow());
    }
  }

  @Test
  void theInvariantsAreThoseOfTable42() {
    assertEquals(
        List.of(0, 0, 1, 1, 1, 2, 2, 3, 0),
        Stream.of(EdgeType.values()).map(EdgeType::backDeltaCount).toList());
    assertEquals(
        List.of(2, 2, 2, 2, 3, 3, 3, 3, 2),
        Stream.of(EdgeType.values()).map(EdgeType::characteristic).toList());
  }

  @Test
  void threeTrumpetsMakeAFalseD5() {
    Grid played = Grid.ofPitches(62, 81, 86);
    assertEquals(Grid.ofPitches(74), played.falseFundamentals());
    assertEquals(Set.of(EdgeType.IRREDUCIBLE), EdgeCase.allIn(played).get(0).terminalTypes());
    assertFalse(played.withOvertones().countedFundamentals().contains(new Tone(74)));
  }

  @Test
  void theGraphOfFigure418EndsInThreeTypes() {
    EdgeCase root = new EdgeCase(new Tone(60), Grid.ofPitches(48, 65, 72, 79, 84).tones());

    assertEquals(Set.of(EdgeType.I, EdgeType.III, EdgeType.IRREDUCIBLE), root.terminalTypes());
    assertEquals(7, root.reductionGraph().size());
    assertTrue(root.type().isEmpty());
  }

  @Test
  void thereAre58SetsOfTerminalTypesWhereTheThesisReports92() {
    Set<Set<EdgeType>> sets = new HashSet<>();
    for (EdgeCase edge : EdgeCase.allAt(new Tone(60))) {
      // The generator of the twelfth has no bearing on the type.
      if (edge.generators().stream().noneMatch(tone -> tone.pitch() == 55 || tone.pitch() == 67)) {
        sets.add(edge.terminalTypes());
        assertEquals(
            edge.terminalTypes(),
            edge.reductionGraph().keySet().stream()
                .filter(end -> end.reductions().isEmpty())
                .map(end -> end.type().orElseThrow())
                .collect(Collectors.toSet()));
      }
    }
    assertEquals(58, sets.size());
    assertEquals(sets, Prevalence.simulate(40, 100, 10, 1).terminalSets());
  }

  @Test
  void theIrreducibleTypeIsAFifthWithUpToTenNotes() {
    Prevalence few = Prevalence.simulate(1, 10, 3000, 1);
    assertEquals(0.204, few.share(EdgeType.IRREDUCIBLE), 0.03);
    assertEquals(1, Stream.of(EdgeType.values()).mapToDouble(few::share).sum(), 1e-9);
  }

  @Test
  void countingTradesRecallForPrecision() {
    Prevalence crowded = Prevalence.simulate(50, 50, 100, 1);
    assertEquals(0.7, crowded.naiveAccuracy(), 0.04);
    assertTrue(crowded.counting().precision() > crowded.naive().precision());
    assertTrue(crowded.counting().recall() < crowded.naive().recall());
  }

  @Test
  void noiseRemovalKeepsOnlyWholeShapes() {
    assertEquals(
        Grid.ofPitches(60, 72, 79, 84), Grid.ofPitches(41, 60, 61, 72, 73, 79, 84).withoutNoise());
  }

  @Test
  void refusesWhatIsNotOnTheGridOrNoEdgeCase() {
    assertThrows(IllegalArgumentException.class, () -> Grid.ofPitches(11));
    assertThrows(
        IllegalArgumentException.class, () -> new EdgeCase(new Tone(60), List.of(new Tone(48))));
    assertThrows(IllegalArgumentException.class, () -> Prevalence.simulate(1, 121, 1, 1));
  }

  @Property(tries = 100, seed = "4")
  void theNaiveAlgorithmMissesNothingAndFewerThanThreeNotesCannotFoolIt(
      @ForAll @Size(max = 12) Set<@IntRange(min = 12, max = 107) Integer> pitches) {
    Grid played = Grid.of(pitches.stream().map(Tone::new).toList());
    assertEquals(List.of(), played.without(played.withOvertones().naiveFundamentals()).tones());
    assertEquals(played.withOvertones(), played.withOvertones().withoutNoise());
    assertTrue(pitches.size() >= 3 || played.falseFundamentals().tones().isEmpty());
  }
}
