/** Non-negative factorisation against an instrument profile, and the learning of one. Not API. */
@NullMarked
package dev.amt.engine.internal.methods.template;

import org.jspecify.annotations.NullMarked;
