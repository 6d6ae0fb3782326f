/** What the network's trackers share: thresholds, onsets and pitch contours. Not API. */
@NullMarked
package dev.amt.engine.internal.tracking;

import org.jspecify.annotations.NullMarked;
