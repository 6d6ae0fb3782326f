package dev.amt.engine.geometry;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The acyclic graph of all that an edge case reduces to (Goodman 4.5). Its arrows are {@link
 * EdgeCase#reductions()}: each takes one generator away.
 */
public final class ReductionGraph {
  private final Map<EdgeCase, List<EdgeCase>> arrows = new LinkedHashMap<>();

  ReductionGraph(EdgeCase root) {
    Deque<EdgeCase> open = new ArrayDeque<>(List.of(root));
    while (!open.isEmpty()) {
      EdgeCase vertex = open.remove();
      if (!arrows.containsKey(vertex)) {
        List<EdgeCase> reductions = vertex.reductions();
        arrows.put(vertex, reductions);
        open.addAll(reductions);
      }
    }
  }

  /** Each vertex with those that it points at: the root first, the smallest cases last. */
  public Map<EdgeCase, List<EdgeCase>> arrows() {
    return Collections.unmodifiableMap(arrows);
  }

  /** The irreducible vertices. */
  public List<EdgeCase> terminals() {
    return arrows.entrySet().stream()
        .filter(entry -> entry.getValue().isEmpty())
        .map(Map.Entry::getKey)
        .toList();
  }

  /** The types of the irreducible vertices (5.1.2). */
  public Set<EdgeType> terminalTypes() {
    Set<EdgeType> types = EnumSet.noneOf(EdgeType.class);
    terminals().forEach(terminal -> types.add(terminal.type().orElseThrow()));
    return Collections.unmodifiableSet(types);
  }
}
