/** Tracks one note at a time: a voice, a solo instrument, a song's melody or its bass. Not API. */
@NullMarked
package dev.amt.engine.internal.monophonic;

import org.jspecify.annotations.NullMarked;
