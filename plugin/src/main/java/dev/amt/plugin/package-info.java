/** Performance for programs that use Java Sound: live into a receiver, or whole into a sequence. */
@NullMarked
package dev.amt.plugin;

import org.jspecify.annotations.NullMarked;
