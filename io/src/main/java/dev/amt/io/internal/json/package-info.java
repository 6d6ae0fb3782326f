/** Binds JSON to records, and the items that projects and JSON of notes share. */
@NullMarked
package dev.amt.io.internal.json;

import org.jspecify.annotations.NullMarked;
