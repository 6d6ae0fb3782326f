/** Methods that sum and subtract spectral peaks, after Pertusa and Iñesta. Not API. */
@NullMarked
package dev.amt.engine.internal.methods.partials;

import org.jspecify.annotations.NullMarked;
