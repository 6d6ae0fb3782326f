/** {@code amt studio}. {@link dev.amt.app.studio.LivePanel} is API, for hosts to embed. */
@NullMarked
package dev.amt.app.studio;

import org.jspecify.annotations.NullMarked;
