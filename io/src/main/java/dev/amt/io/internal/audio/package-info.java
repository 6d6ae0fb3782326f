/** Decodes recordings, a block at a time. The content decides the format. No API. */
@NullMarked
package dev.amt.io.internal.audio;

import org.jspecify.annotations.NullMarked;
