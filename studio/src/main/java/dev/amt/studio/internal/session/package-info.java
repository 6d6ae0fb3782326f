/** An open document with its recording and its workers. Call it on Swing's thread. No API. */
@NullMarked
package dev.amt.studio.internal.session;

import org.jspecify.annotations.NullMarked;
