/**
 * Recordings in, and files of notes in and out. {@link dev.amt.io.FileTranscriber} is the way in.
 */
@NullMarked
package dev.amt.io;

import org.jspecify.annotations.NullMarked;
