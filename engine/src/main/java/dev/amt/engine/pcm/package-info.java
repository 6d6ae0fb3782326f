/** Samples as bytes, for the other modules. No API. */
@NullMarked
package dev.amt.engine.pcm;

import org.jspecify.annotations.NullMarked;
