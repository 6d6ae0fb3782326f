/** Pictures of a recording ({@link dev.amt.studio.Plot}), the window, and its live panel. */
@NullMarked
package dev.amt.studio;

import org.jspecify.annotations.NullMarked;
