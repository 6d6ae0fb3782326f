/**
 * The editor's panel, with its menus, its files and its background work. All of it runs on Swing's
 * thread, but for the tasks of a {@code BackgroundWorker} and the classes that say otherwise. No
 * API.
 */
@NullMarked
package dev.amt.studio.internal.editor;

import org.jspecify.annotations.NullMarked;
