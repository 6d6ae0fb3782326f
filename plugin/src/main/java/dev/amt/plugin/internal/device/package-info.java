/** The MIDI device "AMT Transcriber". No API. */
@NullMarked
package dev.amt.plugin.internal.device;

import org.jspecify.annotations.NullMarked;
