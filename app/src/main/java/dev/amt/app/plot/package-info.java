/**
 * {@code amt plot}, and the views that the window shares with it. A {@link dev.amt.app.plot.Strip}
 * draws any span of time; a page wraps one into rows.
 */
@NullMarked
package dev.amt.app.plot;

import org.jspecify.annotations.NullMarked;
