/** Parses and writes the formats that hold notes. No API. */
@NullMarked
package dev.amt.io.internal.notes;

import org.jspecify.annotations.NullMarked;
