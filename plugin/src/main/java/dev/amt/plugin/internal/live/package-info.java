/**
 * From the host's audio to note events: a queue and a thread of analysis for each source. No API.
 */
@NullMarked
package dev.amt.plugin.internal.live;

import org.jspecify.annotations.NullMarked;
