/** The search that keys, chords and notation share. No API. */
@NullMarked
package dev.amt.engine.internal.search;

import org.jspecify.annotations.NullMarked;
