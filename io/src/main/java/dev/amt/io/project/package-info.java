/** Projects: a transcription as its user has mended it, and the {@code .amt} file that keeps it. */
@NullMarked
package dev.amt.io.project;

import org.jspecify.annotations.NullMarked;
