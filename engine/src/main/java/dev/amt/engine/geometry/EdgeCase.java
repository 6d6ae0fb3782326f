package dev.amt.engine.geometry;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * A false fundamental with the played tones that together draw its shape (Goodman 4.4).
 *
 * @param falseFundamental the tone that looks played
 * @param generators the played tones that sound a cell of its shape, lowest first
 */
public record EdgeCase(Tone falseFundamental, List<Tone> generators) {
  private static final List<Integer> GENERATOR_SEMITONES =
      List.of(-24, -19, -12, -7, -5, 5, 7, 12, 19, 24);

  /**
   * Checks and sorts the generators.
   *
   * @throws IllegalArgumentException if one is not a possible generator, or the shape is not whole
   */
  public EdgeCase {
    generators = generators.stream().distinct().sorted().toList();
    if (!possibleGenerators(falseFundamental).containsAll(generators)
        || !drawShape(falseFundamental, generators)) {
      throw new IllegalArgumentException(
          generators + " do not make " + falseFundamental + " a false fundamental");
    }
  }

  /** The ten other tones whose shape shares a cell with this tone's (equations 4.9). */
  public static List<Tone> possibleGenerators(Tone tone) {
    return GENERATOR_SEMITONES.stream().map(step -> new Tone(tone.pitch() + step)).toList();
  }

  /** The edge cases that arise when the tones of a grid are played, lowest first. */
  public static List<EdgeCase> allIn(Grid played) {
    return played.falseFundamentals().tones().stream()
        .map(t -> new EdgeCase(t, possibleGenerators(t).stream().filter(played::contains).toList()))
        .toList();
  }

  /** Every set of generators that makes this tone a false fundamental. */
  public static List<EdgeCase> allAt(Tone tone) {
    List<Tone> possible = possibleGenerators(tone);
    List<EdgeCase> cases = new ArrayList<>();
    for (int subset = 0; subset < 1 << possible.size(); subset++) {
      List<Tone> chosen = new ArrayList<>();
      for (int i = 0; i < possible.size(); i++) {
        if ((subset >> i & 1) != 0) {
          chosen.add(possible.get(i));
        }
      }
      if (drawShape(tone, chosen)) {
        cases.add(new EdgeCase(tone, chosen));
      }
    }
    return List.copyOf(cases);
  }

  /** Whether each cell of the shape has exactly one generator. */
  public boolean isBasic() {
    return falseFundamental.partials().stream().allMatch(cell -> sources(cell, generators) == 1);
  }

  /** The cases that remain when one generator is taken away (4.5); none if it is irreducible. */
  public List<EdgeCase> reductions() {
    List<EdgeCase> reduced = new ArrayList<>();
    for (Tone spared : generators) {
      List<Tone> rest = generators.stream().filter(tone -> !tone.equals(spared)).toList();
      if (drawShape(falseFundamental, rest)) {
        reduced.add(new EdgeCase(falseFundamental, rest));
      }
    }
    return List.copyOf(reduced);
  }

  /** The type of an irreducible case; empty if a generator can still be spared. */
  public Optional<EdgeType> type() {
    return Arrays.stream(EdgeType.values())
        .filter(type -> generators.size() == type.characteristic() + 1 && holds(type))
        .findFirst();
  }

  /**
   * The acyclic graph of all that this case reduces to (4.5): each case with its {@link
   * #reductions()}, this one first and the smallest last.
   */
  public Map<EdgeCase, List<EdgeCase>> reductionGraph() {
    Map<EdgeCase, List<EdgeCase>> arrows = new LinkedHashMap<>();
    for (Deque<EdgeCase> open = new ArrayDeque<>(List.of(this)); !open.isEmpty(); ) {
      EdgeCase vertex = open.remove();
      if (!arrows.containsKey(vertex)) {
        open.addAll(arrows.computeIfAbsent(vertex, EdgeCase::reductions));
      }
    }
    return arrows;
  }

  /** The types of the irreducible cases in that graph (5.1.2): exactly those that it contains. */
  public Set<EdgeType> terminalTypes() {
    Set<EdgeType> types = EnumSet.allOf(EdgeType.class);
    types.removeIf(type -> !holds(type));
    return Collections.unmodifiableSet(types);
  }

  private boolean holds(EdgeType type) {
    return type.semitones().stream()
        .allMatch(step -> generators.contains(new Tone(falseFundamental.pitch() + step)));
  }

  private static boolean drawShape(Tone tone, Collection<Tone> generators) {
    return tone.partials().stream().allMatch(cell -> sources(cell, generators) > 0);
  }

  private static long sources(Tone cell, Collection<Tone> generators) {
    return generators.stream().filter(tone -> tone.partials().contains(cell)).count();
  }
}
