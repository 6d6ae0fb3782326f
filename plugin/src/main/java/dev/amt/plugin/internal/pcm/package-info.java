/** Java Sound's bytes as the engine's samples. No API. */
@NullMarked
package dev.amt.plugin.internal.pcm;

import org.jspecify.annotations.NullMarked;
