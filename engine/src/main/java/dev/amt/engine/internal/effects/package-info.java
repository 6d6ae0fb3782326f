/** The stages after a tracker: range, gate, scale, transposition and loudness. Not API. */
@NullMarked
package dev.amt.engine.internal.effects;

import org.jspecify.annotations.NullMarked;
