/** What a back end implements, and the players that drive one live and offline. No API. */
@NullMarked
package dev.amt.synth.internal;

import org.jspecify.annotations.NullMarked;
