/** Resampling, spectra and other signal processing that the methods share. Not API. */
@NullMarked
package dev.amt.engine.internal.dsp;

import org.jspecify.annotations.NullMarked;
