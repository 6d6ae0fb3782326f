/** Methods that find one pitch at a time from a signal's or a spectrum's periodicity. Not API. */
@NullMarked
package dev.amt.engine.internal.methods.single;

import org.jspecify.annotations.NullMarked;
