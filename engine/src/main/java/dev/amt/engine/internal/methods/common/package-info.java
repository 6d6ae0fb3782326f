/**
 * What all published methods share: options, the estimator interface and its way into the stream.
 * Not API.
 */
@NullMarked
package dev.amt.engine.internal.methods.common;

import org.jspecify.annotations.NullMarked;
