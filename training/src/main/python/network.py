"""The note network. The engine's Network.java computes the same, a frame at a time."""
import math

import torch
from torch import Tensor, nn
from torch.nn import functional

KEYS = 88
BINS = 300
FAMILIES = 6
WIDTH = 32
HIDDEN = 48
MESSAGE = 8
DELAYS = (1, 3, 6, 12)
KEY_SHIFTS = (0, -1, 1, -2, 2, -7, 7, -12, 12, -19, 19, -24, 24)


def around(reach: int) -> range:
    return range(-reach, reach + 1)


# For each input plane: which multiples of a key's frequency it looks at, and which bins around each.
VIEWS = (
    {1 / 4: [0], 1 / 3: around(1), 1 / 2: around(1), 2 / 3: [0], 1: around(4), 1.5: around(1), 2: around(4),
     2.5: [0], 3: around(2), 4: around(2), 5: around(2), 6: around(1), 7: around(1), 8: around(1), 9: [0], 10: [0]},
    {1 / 3: [0], 1 / 2: around(1), 2 / 3: [0], 1: around(3), 1.5: [0], 2: around(3), 3: around(2), 4: around(2),
     5: around(2), 6: around(1), 7: around(1), 8: around(1), 9: around(1), 10: around(1), 11: [0], 12: [0], 13: [0]},
    {1 / 2: [0], 2 / 3: [0], 1: [-6, -3, -1, 0, 1, 3, 6], 1.5: [0], 2: [-3, -1, 0, 1, 3], 2.5: [0], 3: [-2, 0, 2],
     3.5: [0], 4: [-2, 0, 2], 5: [-2, 0, 2], 6: [0], 7: [0], 8: [0], 10: [0], 14: [0], 22: [0]},
    {1 / 3: [0], 1 / 2: [0], 2 / 3: [0], 1: around(3), 1.5: [0], 2: around(2), 3: around(1), 4: around(1),
     5: around(1), 6: around(1), 7: [0], 8: [0], 9: [0], 10: [0], 16: [0]},
)


def taps() -> list[tuple[int, int]]:
    """The (plane, bin) of each input of the lowest key; each key up adds three bins."""
    return [(plane, 3 + round(36 * math.log2(ratio)) + step)
            for plane, view in enumerate(VIEWS) for ratio, steps in view.items() for step in steps]


def normalised(x: Tensor) -> Tensor:
    return x * torch.rsqrt(x.square().mean(-1, keepdim=True) + 1e-4)


def delayed(x: Tensor, frames: int) -> Tensor:
    return functional.pad(x, (0, 0, 0, 0, frames, 0))[:len(x)]


class TimeBlock(nn.Module):
    """Each key looks at its own past."""

    def __init__(self, *lags: int) -> None:
        super().__init__()
        self.offsets = lags
        self.first = nn.Linear(len(lags) * WIDTH, HIDDEN)
        self.second = nn.Linear(HIDDEN, WIDTH)

    def forward(self, x: Tensor) -> Tensor:
        now = normalised(x)
        seen = torch.cat([delayed(now, lag) for lag in self.offsets], -1)
        return x + 0.5 * self.second(self.first(seen).relu())


class KeyBlock(nn.Module):
    """Each key hears a short message from its neighbours and its harmonic relatives, and the loudest of all."""

    def __init__(self) -> None:
        super().__init__()
        self.offsets = KEY_SHIFTS
        self.message = nn.Linear(WIDTH, MESSAGE)
        self.first = nn.Linear((len(KEY_SHIFTS) + 1) * MESSAGE, WIDTH)
        self.second = nn.Linear(WIDTH, WIDTH)

    def forward(self, x: Tensor) -> Tensor:
        message = self.message(normalised(x)).relu()
        reach = max(KEY_SHIFTS)
        padded = functional.pad(message, (0, 0, reach, reach))
        heard = [padded[:, reach + shift:reach + shift + KEYS] for shift in KEY_SHIFTS]
        heard.append(message.amax(1, keepdim=True).expand_as(message))
        return x + 0.5 * self.second(self.first(torch.cat(heard, -1)).relu())


class Network(nn.Module):
    """Maps features (frames, 3, bins) to outputs (frames, keys, channels).

    The channels are an onset logit for each of DELAYS, then a sounding logit and a loudness (in 10 dB) for each,
    then a logit for each family at the longest delay.
    """

    def __init__(self) -> None:
        super().__init__()
        self.input = nn.Linear(len(taps()), HIDDEN, bias=False)
        self.keys = nn.Parameter(torch.zeros(KEYS, HIDDEN))
        self.narrow = nn.Linear(HIDDEN, WIDTH)
        self.blocks = nn.ModuleList([TimeBlock(0, 1, 2), KeyBlock(), TimeBlock(0, 2, 4), TimeBlock(0, 4, 8),
                                     KeyBlock(), TimeBlock(0, 5, 10, 24)])
        self.output = nn.Linear(WIDTH, 3 * len(DELAYS) + FAMILIES)
        with torch.no_grad():
            self.output.bias[:2 * len(DELAYS)] = -4
        silence = 4 * BINS
        self.gather = torch.tensor([plane * BINS + first + 3 * key if 0 <= first + 3 * key < BINS else silence
                                    for key in range(KEYS) for plane, first in taps()])

    def forward(self, features: Tensor) -> Tensor:
        change = 3 * (features - delayed(features, 2))[:, 1]
        planes = functional.pad(torch.cat([features.flatten(1) - 0.4, change], 1), (0, 1))
        x = self.narrow((self.input(planes[:, self.gather].view(len(features), KEYS, -1)) + self.keys).relu())
        for block in self.blocks:
            x = block(x)
        return self.output(normalised(x))
