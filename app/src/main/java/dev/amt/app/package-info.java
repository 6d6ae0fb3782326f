/** The {@code amt} command. Nothing here is an API for other programs. */
@NullMarked
package dev.amt.app;

import org.jspecify.annotations.NullMarked;
