/**
 * The network that has learned from scores where beats fall, which hand plays, and how long notes
 * are written.
 */
@NullMarked
package dev.amt.score.internal.learned;

import org.jspecify.annotations.NullMarked;
