package dev.amt.training.data;

import dev.amt.training.data.Piece.Part;
import dev.amt.training.music.Played;
import dev.amt.training.music.SongPulse;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A piece whose parts have roles. Each role's parts are among the piece's.
 *
 * @param pulse null if it has no beats that can be told
 * @param band whether it is a band: drums, or a singer with a backing
 */
record Song(
    Piece piece,
    List<Part> melody,
    MelodyContour contour,
    List<Part> bass,
    List<Part> accompaniment,
    List<Played> hits,
    double drumsDb,
    @Nullable SongPulse pulse,
    boolean band) {}
