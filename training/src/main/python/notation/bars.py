"""Places in the bar, and note values. BarShape.java and EndModel.java count alike."""
import numpy as np

from .features import Indices

# Ticks in a half of a simple beat or a third of a compound one.
DIVISION = 24
# Beats in the bar, and divisions in the beat.
SHAPES = [(2, 2), (3, 2), (4, 2), (2, 3), (3, 3), (4, 3)]
# The shape of each of pieces.METRES.
SHAPE_OF = np.array([0, 1, 2, 0, 1, 3, 4, 5, 2])
BEAT_TICKS = np.array([DIVISION * divisions for _, divisions in SHAPES])
BAR_TICKS = np.array([DIVISION * divisions * beats for beats, divisions in SHAPES])
# The usual lengths of a note, in 48ths of a quarter, after the classes of what cannot be and of any other.
VALUES = np.array([0, 0, 2, 3, 4, 6, 8, 9, 12, 16, 18, 20, 21, 24, 28, 30, 32, 36, 40, 42, 48, 54, 56, 60, 64, 66, 72,
                   80, 84, 90, 96, 108, 120, 132, 144, 156, 168, 180, 192, 216, 240, 264, 288, 336, 384])
RANKS = 11


def rank(shape: int, tick: int) -> int:
    """0 to 3 on a beat, 4 or 5 on a division, 6 on its half, 7 and 8 on triplets, 9 on its quarter, and else 10."""
    beat, within = divmod(tick % BAR_TICKS[shape], BEAT_TICKS[shape])
    if within % DIVISION == 0:
        return 3 + within // DIVISION if within else beat
    triplet = 16 if SHAPES[shape][1] == 2 else 8
    return next((6 + i for i, step in enumerate((12, triplet, triplet // 2, 6)) if within % step == 0), 10)


# Whole bars of every shape fill it.
CYCLE = 1728
RANK_OF: Indices = np.array([[rank(shape, tick) for tick in range(CYCLE)] for shape in range(len(SHAPES))])
