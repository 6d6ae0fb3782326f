/** {@code amt studio}. */
@NullMarked
package dev.amt.app.studio;

import org.jspecify.annotations.NullMarked;
