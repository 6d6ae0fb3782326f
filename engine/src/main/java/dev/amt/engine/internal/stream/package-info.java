/** The head of the stream: samples to hops, and hops to a method's frames. No API. */
@NullMarked
package dev.amt.engine.internal.stream;

import org.jspecify.annotations.NullMarked;
