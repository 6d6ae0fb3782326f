/**
 * The commands {@code live} and {@code devices}: audio in as it plays, MIDI out to other programs.
 */
@NullMarked
package dev.amt.app.live;

import org.jspecify.annotations.NullMarked;
