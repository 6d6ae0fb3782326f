/** The mixer "AMT Transcriber", its lines and its clips. No API. */
@NullMarked
package dev.amt.plugin.internal.mixer;

import org.jspecify.annotations.NullMarked;
