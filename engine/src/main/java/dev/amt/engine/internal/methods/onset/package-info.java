/** The onset detector that all published methods share. Not API. */
@NullMarked
package dev.amt.engine.internal.methods.onset;

import org.jspecify.annotations.NullMarked;
