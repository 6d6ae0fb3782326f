/**
 * Measures a transcription against a reference. Start at {@link
 * dev.amt.engine.evaluation.Comparison}.
 */
@NullMarked
package dev.amt.engine.evaluation;

import org.jspecify.annotations.NullMarked;
