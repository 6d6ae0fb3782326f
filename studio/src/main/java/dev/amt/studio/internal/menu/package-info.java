/**
 * The menus of what can be done to an open document, with every shortcut. They run on Swing's
 * thread. No API.
 */
@NullMarked
package dev.amt.studio.internal.menu;

import org.jspecify.annotations.NullMarked;
