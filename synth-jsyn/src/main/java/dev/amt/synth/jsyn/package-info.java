/** Units for a program's own JSyn graph: one that transcribes a signal, and our voices. */
@NullMarked
package dev.amt.synth.jsyn;

import org.jspecify.annotations.NullMarked;
