/** Decodes drums, beats and bars. Not API. */
@NullMarked
package dev.amt.engine.internal.rhythm;

import org.jspecify.annotations.NullMarked;
