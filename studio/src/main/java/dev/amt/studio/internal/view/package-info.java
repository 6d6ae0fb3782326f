/** The views of a document, with waveform and transport. They run on Swing's thread. No API. */
@NullMarked
package dev.amt.studio.internal.view;

import org.jspecify.annotations.NullMarked;
