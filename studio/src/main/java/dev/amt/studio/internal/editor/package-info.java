/** The editor's panel and its controls. They run on Swing's thread. No API. */
@NullMarked
package dev.amt.studio.internal.editor;

import org.jspecify.annotations.NullMarked;
