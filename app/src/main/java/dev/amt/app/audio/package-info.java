/** Decodes recordings into samples, a block at a time. The content decides the format. */
@NullMarked
package dev.amt.app.audio;

import org.jspecify.annotations.NullMarked;
