/** What the players and the back ends share. No API. */
@NullMarked
package dev.amt.synth.internal;

import org.jspecify.annotations.NullMarked;
