/** Instrument profiles for the template method. */
@NullMarked
package dev.amt.engine.profile;

import org.jspecify.annotations.NullMarked;
