/** Gives notes their places in the bar and their written lengths. */
@NullMarked
package dev.amt.score.internal.values;

import org.jspecify.annotations.NullMarked;
