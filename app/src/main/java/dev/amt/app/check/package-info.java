/** {@code amt check}: a recording beside the sound of its notes. */
@NullMarked
package dev.amt.app.check;

import org.jspecify.annotations.NullMarked;
