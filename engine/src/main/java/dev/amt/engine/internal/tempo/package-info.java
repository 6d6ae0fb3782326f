/** Makes a tempo map of the beats that were heard. */
@NullMarked
package dev.amt.engine.internal.tempo;

import org.jspecify.annotations.NullMarked;
