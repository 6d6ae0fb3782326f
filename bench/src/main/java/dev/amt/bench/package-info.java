/** Measures the speed of each stage, of a live stream, and of the whole command. */
@NullMarked
package dev.amt.bench;

import org.jspecify.annotations.NullMarked;
