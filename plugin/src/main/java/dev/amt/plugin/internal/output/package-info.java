/** From note events to the host's receivers, without ever waiting for one. No API. */
@NullMarked
package dev.amt.plugin.internal.output;

import org.jspecify.annotations.NullMarked;
