/** The back end on JSyn's unit generators. No API: {@code Synth} finds it as a service. */
@NullMarked
package dev.amt.synth.jsyn.internal;

import org.jspecify.annotations.NullMarked;
