/** Samples as bytes, for any audio library. */
@NullMarked
package dev.amt.engine.pcm;

import org.jspecify.annotations.NullMarked;
