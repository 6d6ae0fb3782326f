/**
 * The views of an open document, over its waveform and transport. They run on Swing's thread. No
 * API.
 */
@NullMarked
package dev.amt.studio.internal.view;

import org.jspecify.annotations.NullMarked;
