package dev.amt.score.internal.notation;

import java.util.List;

/**
 * Notes that start together on one staff, before they have a place in the bar.
 *
 * @param heads from low to high
 */
record Strike(double seconds, List<Head> heads) {}
