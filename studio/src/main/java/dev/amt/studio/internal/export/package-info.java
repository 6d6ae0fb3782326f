/** Exporting a document or a piece of it, and the dialog that asks how. No API. */
@NullMarked
package dev.amt.studio.internal.export;

import org.jspecify.annotations.NullMarked;
