/** What another synthesizer implements to be found by {@link dev.amt.synth.Synth}. */
@NullMarked
package dev.amt.synth.spi;

import org.jspecify.annotations.NullMarked;
