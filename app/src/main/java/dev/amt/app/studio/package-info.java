/**
 * {@code amt studio}, the window. {@link dev.amt.app.studio.LivePanel} is API, for hosts to embed.
 *
 * <p>Everything here runs on Swing's thread, but for the tasks of a {@code Lane} and the classes
 * that say otherwise.
 */
@NullMarked
package dev.amt.app.studio;

import org.jspecify.annotations.NullMarked;
