package dev.amt.score.internal.values;

import dev.amt.score.internal.sheet.Head;
import java.util.List;

/**
 * Notes that start together on one staff, before they have a place in the bar.
 *
 * @param heads from low to high
 */
public record OnsetGroup(double seconds, List<Head> heads) {}
