/**
 * Audio that the host plays: paced by a clock or by a real line, and analysed on its way. No API.
 */
@NullMarked
package dev.amt.plugin.internal.playback;

import org.jspecify.annotations.NullMarked;
