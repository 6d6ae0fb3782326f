/** The helper process of the plugin for DAWs, which makes all of that plugin's decisions. */
@NullMarked
package dev.amt.app.daw;

import org.jspecify.annotations.NullMarked;
