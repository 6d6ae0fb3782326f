/** Tracks notes in the activations of the published methods. Not API. */
@NullMarked
package dev.amt.engine.internal.smoothing;

import org.jspecify.annotations.NullMarked;
