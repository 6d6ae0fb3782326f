/** Every command on an open document, with its shortcut. It runs on Swing's thread. No API. */
@NullMarked
package dev.amt.studio.internal.menu;

import org.jspecify.annotations.NullMarked;
