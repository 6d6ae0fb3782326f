/** {@code amt plot}. */
@NullMarked
package dev.amt.app.plot;

import org.jspecify.annotations.NullMarked;
