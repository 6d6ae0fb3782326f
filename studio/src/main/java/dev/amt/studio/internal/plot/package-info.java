/**
 * The views that pictures and the window share. A {@code Strip} draws any span of time; a {@code
 * PageLayout} wraps one into rows. No API.
 */
@NullMarked
package dev.amt.studio.internal.plot;

import org.jspecify.annotations.NullMarked;
