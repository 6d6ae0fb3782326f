/** Opening and saving documents, and keeping unsaved work against a crash. No API. */
@NullMarked
package dev.amt.studio.internal.files;

import org.jspecify.annotations.NullMarked;
