/** The published transcription methods, and the list of all methods. Not API. */
@NullMarked
package dev.amt.engine.internal.methods;

import org.jspecify.annotations.NullMarked;
