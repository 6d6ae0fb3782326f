"""The network that judges the candidate keys, and only those. NoteNetwork.java computes the same."""
from typing import NamedTuple

import torch
from torch import Tensor, nn
from torch.nn import functional

import taps
from sparse import Plain
from taps import KEYS

WIDTH = 64
MESSAGE = 12
KEY_SHIFTS = (0, -1, 1, -2, 2, -7, 7, -12, 12, -19, 19, -24, 24)
AGES = 16
FAMILIES = 6
# The frames of hindsight of the outputs that files use.
DELAY = 12
# The outputs, in order, with their sizes. NoteOutputs.java has the same list, and docs/training.md their meanings.
OUTPUTS = {"age": AGES + 1, "sounding": 1, "loudness": 1, "family": FAMILIES,
           "late onset": 1, "late sounding": 1, "late release": 1, "late loudness": 1, "late pedal": 1}
# What is being played. Scene.java has the same list.
POLYPHONIC, SOLO, VOICE, SONG = SCENES = range(4)
# The OUTPUTS come for all notes together, and then for a song's accompaniment, melody and bass. After them: the
# melody's bend and whether it is sung, each now and late; and the scene.
HEADS = [*4 * [sum(OUTPUTS.values())], 4, len(SCENES)]
# Frames and keys of no candidates around an excerpt, for the blocks to look at.
LEAD, SIDE = 48, 24


class Items(NamedTuple):
    """The candidates of some excerpts: for each, its inputs, frame and key. `numbers` finds one by frame and key."""

    inputs: Tensor
    frames: Tensor
    keys: Tensor
    numbers: Tensor

    @staticmethod
    def on(inputs: Tensor, grid: Tensor) -> "Items":
        """Takes the inputs of the candidates that a padded grid (frame, key) marks."""
        frames, keys = grid.nonzero().T
        numbers = torch.full(grid.shape, len(frames))
        numbers[frames, keys] = torch.arange(len(frames))
        return Items(inputs, frames, keys - SIDE, numbers)

    def relatives(self, frame_shifts: Tensor | int, key_shifts: Tensor | int) -> Tensor:
        """Returns for each item the numbers of those so far away; one past the last where there is none."""
        row = self.numbers.shape[1]
        return self.numbers.take((self.frames * row + self.keys + SIDE)[:, None] + frame_shifts * row + key_shifts)


def gather(places: Tensor, excerpts: list[tuple[Tensor, Tensor]]) -> Items:
    """Takes each excerpt's features, which start LONGEST_LAG frames early, and which keys are its candidates."""
    inputs = []
    for features, picked in excerpts:
        planes = taps.planes(features)
        frames, keys = picked.nonzero().T
        offsets = ((taps.LONGEST_LAG - places[:, 2]) * planes.stride(0) + places[:, 0] * planes.stride(1)
                   + places[:, 1] + taps.MARGIN)
        starts = frames * planes.stride(0) + 3 * keys
        inputs.append(planes.flatten().index_select(0, (starts.int()[:, None] + offsets.int()).flatten()))
    grid = torch.cat([functional.pad(picked, (SIDE, SIDE, LEAD, 0)) for _, picked in excerpts])
    return Items.on(torch.cat(inputs).view(-1, len(places)), grid)


class TimeBlock(nn.Module):
    """A key looks at its own past; where it was no candidate it finds `absent`."""

    def __init__(self, *lags: int) -> None:
        super().__init__()
        self.offsets = lags
        self.absent = nn.Parameter(torch.zeros(WIDTH))
        self.first = nn.Linear(len(lags) * WIDTH, WIDTH)
        self.second = nn.Linear(WIDTH, WIDTH)

    def forward(self, kernels: Plain, items: Items, x: Tensor) -> Tensor:
        table = torch.cat([kernels.normalised(x), self.absent[None]])
        hidden = kernels.linear(self.first, table, items.relatives(-torch.tensor(self.offsets), 0), rectify=True)
        return x.add(kernels.linear(self.second, hidden), alpha=0.5)


class KeyBlock(nn.Module):
    """A key hears a short message from its neighbours and harmonic relatives, and the loudest of all."""

    def __init__(self) -> None:
        super().__init__()
        self.offsets = KEY_SHIFTS
        self.absent = nn.Parameter(torch.zeros(MESSAGE))
        self.message = nn.Linear(WIDTH, MESSAGE)
        self.first = nn.Linear((len(KEY_SHIFTS) + 1) * MESSAGE, WIDTH)
        self.second = nn.Linear(WIDTH, WIDTH)

    def forward(self, kernels: Plain, items: Items, x: Tensor) -> Tensor:
        message = kernels.linear(self.message, kernels.normalised(x), rectify=True)
        loudest = torch.zeros(len(items.numbers), MESSAGE).scatter_reduce(
            0, items.frames[:, None].expand_as(message), message, "amax")
        numbers = torch.cat([items.relatives(0, torch.tensor(self.offsets)), len(x) + 1 + items.frames[:, None]], 1)
        hidden = kernels.linear(self.first, torch.cat([message, self.absent[None], loudest]), numbers, rectify=True)
        return x.add(kernels.linear(self.second, hidden), alpha=0.5)


class NoteNetwork(nn.Module):
    """Maps items to their outputs."""

    def __init__(self, places: Tensor, keys: int, blocks: list[nn.Module], outputs: int) -> None:
        super().__init__()
        self.taps = places
        self.input = nn.Linear(len(places), WIDTH, bias=False)
        self.keys = nn.Parameter(torch.zeros(keys, WIDTH))
        self.narrow = nn.Linear(WIDTH, WIDTH)
        self.blocks = nn.ModuleList(blocks)
        self.output = nn.Linear(WIDTH, outputs)

    def forward(self, kernels: Plain, items: Items) -> Tensor:
        hidden = (kernels.linear(self.input, items.inputs) + self.keys.index_select(0, items.keys)).relu_()
        x = kernels.linear(self.narrow, hidden)
        for block in self.blocks:
            x = block(kernels, items, x)
        return kernels.linear(self.output, kernels.normalised(x))


def network() -> NoteNetwork:
    blocks = [TimeBlock(0, 1, 2), KeyBlock(), TimeBlock(0, 2, 4), TimeBlock(0, 4, 8), TimeBlock(0, 3, 16, 40),
              KeyBlock(), TimeBlock(0, 5, 10, 24), KeyBlock(), TimeBlock(0, 6, 12, 36)]
    return NoteNetwork(taps.taps(taps.NOTE_VIEWS), KEYS, blocks, sum(HEADS))
