/** Overtone filtration on semitone buckets. Not API. */
@NullMarked
package dev.amt.engine.internal.methods.overtone;

import org.jspecify.annotations.NullMarked;
