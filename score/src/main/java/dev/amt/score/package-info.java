/** Sheet music from performed notes. Start at {@link dev.amt.score.Score}. */
@NullMarked
package dev.amt.score;

import org.jspecify.annotations.NullMarked;
