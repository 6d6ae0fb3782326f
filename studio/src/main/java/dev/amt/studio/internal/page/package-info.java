/** The engraved page, beside the piano roll and in the export dialog, and its settings. */
@NullMarked
package dev.amt.studio.internal.page;

import org.jspecify.annotations.NullMarked;
