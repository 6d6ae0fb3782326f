/** The piano roll that is edited with the mouse. All of it runs on Swing's thread. No API. */
@NullMarked
package dev.amt.studio.internal.roll;

import org.jspecify.annotations.NullMarked;
