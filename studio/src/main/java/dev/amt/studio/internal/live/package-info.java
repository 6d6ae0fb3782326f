/**
 * The parts of the live panel. All of it runs on Swing's thread, but for the tasks of a {@code
 * BackgroundWorker} and the classes that say otherwise. No API.
 */
@NullMarked
package dev.amt.studio.internal.live;

import org.jspecify.annotations.NullMarked;
