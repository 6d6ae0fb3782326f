/** Plans batches, writes outputs whole or not at all, and reads files of notes. */
@NullMarked
package dev.amt.app.files;

import org.jspecify.annotations.NullMarked;
