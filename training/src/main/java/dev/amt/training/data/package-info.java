/** Puts pieces together, and writes their features and labels. */
@NullMarked
package dev.amt.training.data;

import org.jspecify.annotations.NullMarked;
