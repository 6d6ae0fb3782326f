/** What a live stream measures only on request: the pitch, the chord and the level. */
@NullMarked
package dev.amt.engine.internal.readings;

import org.jspecify.annotations.NullMarked;
