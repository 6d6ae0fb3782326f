/** The file driver, which may see the whole of a recording. Not API. */
@NullMarked
package dev.amt.engine.internal.file;

import org.jspecify.annotations.NullMarked;
