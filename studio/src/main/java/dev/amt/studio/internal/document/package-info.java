/**
 * What the editor edits, and every command that edits it. Nothing here knows of Swing, and all but
 * the history is immutable, so that any thread may read a document while the next is made. No API.
 */
@NullMarked
package dev.amt.studio.internal.document;

import org.jspecify.annotations.NullMarked;
