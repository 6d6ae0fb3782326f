"""Which features each key looks at: the bins around its partials and subharmonics, now and a moment ago."""
import math
from collections.abc import Sequence

import torch
from torch import Tensor
from torch.nn import functional

KEYS = 88
BINS = 300
# The three spectra, from the longest window to the shortest, and the rise of the middle one over two frames.
LONG, MIDDLE, SHORT, RISE = range(4)
# Zeros on both sides of a plane, in bins, for taps that reach past the spectrum.
MARGIN = 144
HALF, THIRD = 1 / 2, 1 / 3

# For a plane and a lag in frames: multiples of the key's frequency, and the bins around each.
Views = dict[tuple[int, int], dict[float, Sequence[int]]]


def around(reach: int) -> range:
    return range(-reach, reach + 1)


def centres(*multiples: float) -> dict[float, Sequence[int]]:
    return dict.fromkeys(multiples, [0])


CANDIDATE_VIEWS: Views = {
    (LONG, 0): {**centres(THIRD, HALF, 1.5, 6, 7), 1: [-3, -1, 0, 1, 3], 2: [-3, -1, 0, 1, 3], 3: [-2, 0, 2],
                4: [-2, 0, 2], 5: [-2, 0, 2]},
    (MIDDLE, 0): {**centres(THIRD, HALF, 1.5, 6, 7, 8), 1: [-2, 0, 2], 2: [-2, 0, 2], 3: [-2, 0, 2], 4: [-2, 0, 2],
                  5: [-2, 0, 2]},
    (SHORT, 0): {**centres(HALF, 1.5, 2.5, 4, 5, 7), 1: [-3, 0, 3], 2: [-3, 0, 3], 3: [-2, 0, 2]},
    (RISE, 0): {**centres(THIRD, HALF, 1.5, 2.5, 5, 6, 7, 8), 1: [-2, 0, 2], 2: [-2, 0, 2], 3: [-2, 0, 2],
                4: [-2, 0, 2]},
}
EARLIER: dict[float, Sequence[int]] = {
    1: [-3, -1, 0, 1, 3], 2: [-3, -1, 0, 1, 3], 3: [-3, 0, 3], **centres(4, 5, 6, 7, 8)}
NOTE_VIEWS: Views = {
    (LONG, 0): {1 / 5: [0], 1 / 4: [0], THIRD: around(1), HALF: around(1), 2 / 3: [0], 1: around(4), 1.5: around(1),
                2: around(4), 2.5: [0], 3: around(2), 4: around(2), 5: around(2), 6: around(1), 7: around(1),
                8: around(1), **centres(9, 10)},
    (MIDDLE, 0): {THIRD: [0], HALF: around(1), 2 / 3: [0], 1: around(3), 1.5: [0], 2: around(3), 3: around(2),
                  4: around(2), 5: around(2), 6: around(1), 7: around(1), 8: around(1), 9: around(1), 10: around(1),
                  **centres(11, 12, 13)},
    (SHORT, 0): {HALF: [0], 2 / 3: [0], 1: [-6, -3, -1, 0, 1, 3, 6], 1.5: [0], 2: [-3, -1, 0, 1, 3], 2.5: [0],
                 3: [-2, 0, 2], 3.5: [0], 4: [-2, 0, 2], 5: [-2, 0, 2], **centres(6, 7, 8, 10, 14, 22)},
    (RISE, 0): {THIRD: [0], HALF: [0], 2 / 3: [0], 1: around(3), 1.5: [0], 2: around(2), 3: around(1), 4: around(1),
                5: around(1), 6: around(1), **centres(7, 8, 9, 10, 12, 16)},
    (SHORT, 1): centres(1, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 14),
    (SHORT, 2): centres(1, 2, 3, 4, 5, 6, 8, 14),
    (MIDDLE, 4): EARLIER,
    (LONG, 6): EARLIER,
    (MIDDLE, 12): centres(1, 2, 3, 4, 5, 6),
}
LONGEST_LAG = max(lag for _, lag in NOTE_VIEWS)


def taps(views: Views) -> Tensor:
    """Returns the plane, bin and lag of each input of the lowest key; each key up adds three bins."""
    return torch.tensor([(plane, 3 + round(36 * math.log2(ratio)) + step, lag)
                         for (plane, lag), view in views.items() for ratio, steps in view.items() for step in steps])


def planes(features: Tensor) -> Tensor:
    """Turns features (frame, spectrum, bin) into the four planes, with their margins."""
    middle = features[:, MIDDLE:MIDDLE + 1]
    rise = 3 * (middle - functional.pad(middle, (0, 0, 0, 0, 2, 0))[:-2])
    return functional.pad(torch.cat([features - 0.4, rise], 1), (MARGIN, MARGIN))
