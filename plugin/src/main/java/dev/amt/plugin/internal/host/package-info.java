/** Living in another program's JVM: its properties, its calls, its threads. No API. */
@NullMarked
package dev.amt.plugin.internal.host;

import org.jspecify.annotations.NullMarked;
