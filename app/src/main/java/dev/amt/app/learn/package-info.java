/** The commands that learn an instrument's profile, and that list the methods. */
@NullMarked
package dev.amt.app.learn;

import org.jspecify.annotations.NullMarked;
