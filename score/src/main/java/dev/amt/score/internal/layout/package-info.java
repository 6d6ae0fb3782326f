/** Chooses the parts of a page, and puts their voices into bars. */
@NullMarked
package dev.amt.score.internal.layout;

import org.jspecify.annotations.NullMarked;
