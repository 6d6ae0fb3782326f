/** Audio that we read ourselves: capture lines and streams. No API. */
@NullMarked
package dev.amt.plugin.internal.input;

import org.jspecify.annotations.NullMarked;
