/** {@code amt evaluate}: scores transcriptions against reference notes. */
@NullMarked
package dev.amt.app.evaluate;

import org.jspecify.annotations.NullMarked;
