/** The back end on the JDK's own sampler, and the search for a sound font. No API. */
@NullMarked
package dev.amt.synth.internal.gervill;

import org.jspecify.annotations.NullMarked;
