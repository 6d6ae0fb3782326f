/** The {@code score} command. */
@NullMarked
package dev.amt.app.score;

import org.jspecify.annotations.NullMarked;
