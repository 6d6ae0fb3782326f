/** Goodman's shapes on a constant-Q spectrum. Not API. */
@NullMarked
package dev.amt.engine.internal.methods.geometric;

import org.jspecify.annotations.NullMarked;
