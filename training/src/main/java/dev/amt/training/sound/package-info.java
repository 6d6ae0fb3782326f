/** Turns made-up notes into audio that could have been recorded. */
@NullMarked
package dev.amt.training.sound;

import org.jspecify.annotations.NullMarked;
