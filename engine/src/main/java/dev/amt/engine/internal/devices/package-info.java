/** What the plugin and the synthesizer share about devices. No API. */
@NullMarked
package dev.amt.engine.internal.devices;

import org.jspecify.annotations.NullMarked;
