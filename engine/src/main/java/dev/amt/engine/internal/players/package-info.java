/** Shares the notes of an ensemble among its players. No API. */
@NullMarked
package dev.amt.engine.internal.players;

import org.jspecify.annotations.NullMarked;
