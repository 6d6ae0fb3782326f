/** Short programs to copy. */
@NullMarked
package dev.amt.examples;

import org.jspecify.annotations.NullMarked;
