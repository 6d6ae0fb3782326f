/**
 * The controls and colours that both panels use. All of it runs on Swing's thread, but for the
 * tasks of a {@code BackgroundWorker} and the classes that say otherwise. No API.
 */
@NullMarked
package dev.amt.studio.internal.widgets;

import org.jspecify.annotations.NullMarked;
