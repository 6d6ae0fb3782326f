/**
 * The panel for recordings: notes, picture and sound, kept in step. All of it runs on Swing's
 * thread, but for the tasks of a {@code BackgroundWorker} and the classes that say otherwise. No
 * API.
 */
@NullMarked
package dev.amt.studio.internal.editor;

import org.jspecify.annotations.NullMarked;
