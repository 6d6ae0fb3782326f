"""The small network that picks the keys worth a closer look. CandidateNetwork.java computes the same."""
import torch
from torch import Tensor, nn

import taps
from dense import Plain
from taps import KEYS

WIDTH = 24
MESSAGE = 8
KEY_SHIFTS = (0, -1, 1, -12, 12, -19, 19, -24, 24)
# A key is a candidate while its logit is above this, and for one frame more.
THRESHOLD = -3.5
MOST = 32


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
        self.first = Layer(rows, WIDTH, rectify=True)
        self.second = Layer(channels(WIDTH), WIDTH)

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


class CandidateNetwork(nn.Module):
    """Maps features (frame, spectrum, bin) to the logit (frame, key) that the key has sounded of late."""

    def __init__(self) -> None:
        super().__init__()
        self.taps = taps.taps(taps.CANDIDATE_VIEWS)
        self.input = nn.Linear(len(self.taps), WIDTH, bias=False)
        self.keys = nn.Parameter(torch.zeros(KEYS, WIDTH))
        self.narrow = Layer(channels(WIDTH), WIDTH)
        self.blocks = nn.ModuleList([TimeBlock(0, 1, 3), KeyBlock(), TimeBlock(0, 4, 8, 12)])
        self.output = Layer(channels(WIDTH), 4)  # The smallest tile of the kernels; the first row counts.
        nn.init.constant_(self.output.bias, -3)
        plane, first = self.taps[:, 0], self.taps[:, 1] + taps.MARGIN
        self.rows = (3 * plane + first % 3) * ((taps.BINS + 2 * taps.MARGIN) // 3) + first // 3

    def forward(self, kernels: Plain, features: Tensor) -> Tensor:
        # Bins a semitone apart become neighbours, so that each tap is one row over the keys.
        combs = taps.planes(features).unflatten(2, (-1, 3)).transpose(2, 3)
        x = kernels.linear(combs, self.rows, len(features), self.input.weight, self.keys.T, True)
        x = self.narrow.apply_to(kernels, x)
        for block in self.blocks:
            x = block(kernels, x)
        return self.output.apply_to(kernels, kernels.normalised(x, 0))[:, 0]


def pick(logits: Tensor) -> Tensor:
    """Returns which keys are candidates in each frame."""
    held = torch.maximum(logits, torch.cat([logits[:1], logits[:-1]]))
    return held > held.topk(MOST + 1).values[:, -1:].clamp(min=THRESHOLD)
