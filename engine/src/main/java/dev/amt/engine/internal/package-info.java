/** The contracts between the stages of the engine. Not API: anything here may change. */
@NullMarked
package dev.amt.engine.internal;

import org.jspecify.annotations.NullMarked;
