/** The editor's sound: the recording and the notes going out, and a take coming in. No API. */
@NullMarked
package dev.amt.studio.internal.sound;

import org.jspecify.annotations.NullMarked;
