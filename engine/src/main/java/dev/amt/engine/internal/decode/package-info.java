/** Builds the chain from activations to events for each track. Not API. */
@NullMarked
package dev.amt.engine.internal.decode;

import org.jspecify.annotations.NullMarked;
