/** Klapuri's pitch salience model. Not API. */
@NullMarked
package dev.amt.engine.internal.methods.klapuri;

import org.jspecify.annotations.NullMarked;
