"""The note network. The engine's Network.java computes the same, a frame at a time."""
import math
from collections.abc import Sequence

import torch
from torch import Tensor, nn
from torch.nn import functional

from kernels import KEYS, Plain

BINS = 300
FAMILIES = 6
WIDTH = 40
HIDDEN = 48
MESSAGE = 8
DELAYS = (1, 3, 6, 12)
# The delays, by index, at which the network also tells whether a note is being released.
RELEASE_HEADS = [2, 3]
# Zeros around the bins of a plane, in semitones, for views that reach past the spectrum.
MARGIN = 48
KEY_SHIFTS = (0, -1, 1, -2, 2, -7, 7, -12, 12, -19, 19, -24, 24)


def around(reach: int) -> range:
    return range(-reach, reach + 1)


# For each input plane: which multiples of a key's frequency it looks at, and which bins around each.
VIEWS: tuple[dict[float, Sequence[int]], ...] = (
    {1 / 5: [0], 1 / 4: [0], 1 / 3: around(1), 1 / 2: around(1), 2 / 3: [0], 1: around(4), 1.5: around(1), 2: around(4),
     2.5: [0], 3: around(2), 4: around(2), 5: around(2), 6: around(1), 7: around(1), 8: around(1), 9: [0], 10: [0]},
    {1 / 3: [0], 1 / 2: around(1), 2 / 3: [0], 1: around(3), 1.5: [0], 2: around(3), 3: around(2), 4: around(2),
     5: around(2), 6: around(1), 7: around(1), 8: around(1), 9: around(1), 10: around(1), 11: [0], 12: [0], 13: [0]},
    {1 / 2: [0], 2 / 3: [0], 1: [-6, -3, -1, 0, 1, 3, 6], 1.5: [0], 2: [-3, -1, 0, 1, 3], 2.5: [0], 3: [-2, 0, 2],
     3.5: [0], 4: [-2, 0, 2], 5: [-2, 0, 2], 6: [0], 7: [0], 8: [0], 10: [0], 14: [0], 22: [0]},
    {1 / 3: [0], 1 / 2: [0], 2 / 3: [0], 1: around(3), 1.5: [0], 2: around(2), 3: around(1), 4: around(1),
     5: around(1), 6: around(1), 7: [0], 8: [0], 9: [0], 10: [0], 12: [0], 16: [0]},
)


def taps() -> list[tuple[int, int]]:
    """The (plane, bin) of each input of the lowest key; each key up adds three bins."""
    return [(plane, 3 + round(36 * math.log2(ratio)) + step)
            for plane, view in enumerate(VIEWS) for ratio, steps in view.items() for step in steps]


class Layer(nn.Linear):
    """A linear map that every key goes through."""

    def __init__(self, rows: list[int], outputs: int, rectify: bool = False) -> None:
        super().__init__(len(rows), outputs)
        self.rows = torch.tensor(rows)
        self.rectify = rectify

    def apply_to(self, kernels: Plain, source: Tensor, lead: int = 0) -> Tensor:
        return kernels.linear(source, self.rows, len(source) - lead, self.weight, self.bias[:, None], self.rectify)


def channels(count: int, start: int = 0, length: int = KEYS) -> list[int]:
    return [start + channel * length for channel in range(count)]


class TimeBlock(nn.Module):
    """Each key looks at its own past."""

    def __init__(self, *lags: int) -> None:
        super().__init__()
        self.offsets = lags
        rows = [row for lag in lags for row in channels(WIDTH, (lags[-1] - lag) * WIDTH * KEYS)]
        self.first = Layer(rows, HIDDEN, rectify=True)
        self.second = Layer(channels(HIDDEN), WIDTH)

    def forward(self, kernels: Plain, x: Tensor) -> Tensor:
        hidden = self.first.apply_to(kernels, kernels.normalised(x, self.offsets[-1]), self.offsets[-1])
        return x.add(self.second.apply_to(kernels, hidden), alpha=0.5)


class KeyBlock(nn.Module):
    """Each key hears a short message from its neighbours and its harmonic relatives, and the loudest of all."""

    def __init__(self) -> None:
        super().__init__()
        self.offsets = KEY_SHIFTS
        self.message = Layer(channels(WIDTH), MESSAGE, rectify=True)
        reach = max(KEY_SHIFTS)
        starts = [reach + shift for shift in KEY_SHIFTS] + [2 * reach + KEYS]
        self.first = Layer([row for start in starts for row in channels(MESSAGE, start, 2 * (reach + KEYS))],
                           WIDTH, rectify=True)
        self.second = Layer(channels(WIDTH), WIDTH)

    def forward(self, kernels: Plain, x: Tensor) -> Tensor:
        message = self.message.apply_to(kernels, kernels.normalised(x, 0))
        edge = torch.zeros(len(x), MESSAGE, max(KEY_SHIFTS))
        heard = torch.cat([edge, message, edge, message.max(2, keepdim=True)[0].expand_as(message)], 2)
        return x.add(self.second.apply_to(kernels, self.first.apply_to(kernels, heard)), alpha=0.5)


class Network(nn.Module):
    """Maps features (frame, plane, bin) to outputs (frame, channel, key).

    The channels are an onset logit for each of DELAYS, then a sounding logit and a loudness (in 10 dB) for each,
    then a logit for each family at the longest delay, then a release logit for each of RELEASE_HEADS.
    """

    def __init__(self) -> None:
        super().__init__()
        self.input = nn.Linear(len(taps()), HIDDEN, bias=False)
        self.keys = nn.Parameter(torch.zeros(KEYS, HIDDEN))
        self.narrow = Layer(channels(HIDDEN), WIDTH)
        self.blocks = nn.ModuleList([TimeBlock(0, 1, 2), KeyBlock(), TimeBlock(0, 2, 4), TimeBlock(0, 4, 8),
                                     KeyBlock(), TimeBlock(0, 5, 10, 24)])
        self.output = Layer(channels(WIDTH), 3 * len(DELAYS) + FAMILIES + len(RELEASE_HEADS))
        with torch.no_grad():
            self.output.bias[:2 * len(DELAYS)] = self.output.bias[-len(RELEASE_HEADS):] = -4
        self.rows = torch.tensor([(3 * plane + first % 3) * (BINS // 3 + 2 * MARGIN) + MARGIN + first // 3
                                  for plane, first in taps()])

    def forward(self, kernels: Plain, features: Tensor) -> Tensor:
        middle = features[:, 1:2]
        change = 3 * (middle - functional.pad(middle, (0, 0, 0, 0, 2, 0))[:-2])
        # Bins a semitone apart become neighbours, so that each tap is one row over the keys.
        combs = torch.cat([features - 0.4, change], 1).unflatten(2, (-1, 3)).transpose(2, 3)
        x = kernels.linear(functional.pad(combs, (MARGIN, MARGIN)), self.rows, len(features), self.input.weight,
                           self.keys.T, True)
        x = self.narrow.apply_to(kernels, x)
        for block in self.blocks:
            x = block(kernels, x)
        return self.output.apply_to(kernels, kernels.normalised(x, 0))
