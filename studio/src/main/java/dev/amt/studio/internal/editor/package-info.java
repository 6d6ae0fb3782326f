/**
 * The editor's panel, which opens and leaves documents, and the controls around its view. They run
 * on Swing's thread. No API.
 */
@NullMarked
package dev.amt.studio.internal.editor;

import org.jspecify.annotations.NullMarked;
