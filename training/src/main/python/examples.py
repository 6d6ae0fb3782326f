"""Reads the examples that Example.java writes, and cuts excerpts from them."""
import random
from pathlib import Path
from typing import NamedTuple

import torch
from torch import Tensor
from torch.nn import functional

from taps import BINS, KEYS, LONGEST_LAG

ROWS = 500
FEATURES = 3 * BINS
ONSET, SOUNDING, YOUTH, LOUDNESS, FAMILY = (FEATURES + plane * KEYS for plane in range(5))
LEVEL = FAMILY + KEYS
PEDAL = LEVEL + 1
ROW_BYTES = PEDAL + 1
FEATURE_SCALE = 110
CROP = 176
# An excerpt that starts in the middle of a piece gives the network no past; its first frames are not scored.
WARM_UP = 16


class Excerpt(NamedTuple):
    """CROP frames of a piece. Its features start LONGEST_LAG frames early; `weights` has one value a frame."""

    piece: Tensor
    start: int
    features: Tensor
    weights: Tensor


def load(shard: Path, row_bytes: int) -> Tensor:
    """Returns the pieces of a shard, which stay in the file."""
    return torch.from_file(str(shard), size=shard.stat().st_size, dtype=torch.uint8).view(-1, ROWS, row_bytes)


def features_of(rows: Tensor) -> Tensor:
    return rows[:, :FEATURES].view(-1, 3, BINS) / FEATURE_SCALE


def excerpt(piece: Tensor, dice: random.Random) -> Excerpt:
    """Cuts an excerpt, and gives it another tone colour, so that a piece never comes twice the same."""
    start = min(ROWS - CROP, max(0, dice.randint(-70, ROWS - CROP + 30)))
    first = max(0, start - LONGEST_LAG)
    features = features_of(piece[first:start + CROP])
    knots = torch.tensor([[[dice.gauss(0, 0.3) for _ in range(dice.randint(3, 14))]]])
    gains = functional.interpolate(knots, BINS, mode="linear", align_corners=True).exp()
    features = torch.log(1 + gains * (torch.exp(3 * features) - 1)) / 3
    # Without this the busy piano pieces would drown out the single lines.
    notes = int((piece[:, YOUTH:YOUTH + KEYS] == 255).sum())
    weights = torch.full((CROP,), min(1.8, max(0.8, (60 / (notes + 1)) ** 0.35)))
    weights[:WARM_UP if start else 0] = 0
    return Excerpt(piece, start, functional.pad(features, (0, 0, 0, 0, LONGEST_LAG - start + first, 0)), weights)
