/** Trackers, which turn activations into note events. Not API. */
@NullMarked
package dev.amt.engine.internal.track;

import org.jspecify.annotations.NullMarked;
