/** Makes up the notes of the training audio. */
@NullMarked
package dev.amt.training.music;

import org.jspecify.annotations.NullMarked;
