/** The default method: a small causal network and its front end. Not API. */
@NullMarked
package dev.amt.engine.internal.network;

import org.jspecify.annotations.NullMarked;
