/** What the commands share: options, error lines and the progress bar. */
@NullMarked
package dev.amt.app.cli;

import org.jspecify.annotations.NullMarked;
