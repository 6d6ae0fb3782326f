/**
 * One open document with its recording, its activations, its file and its view. It runs on Swing's
 * thread, but for the tasks of its workers. No API.
 */
@NullMarked
package dev.amt.studio.internal.session;

import org.jspecify.annotations.NullMarked;
